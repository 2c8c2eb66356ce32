package io.polyflux.physics;

import io.polyflux.patch.Faces;

/** The state outside is given. The Riemann solver admits only those of its waves that run into the domain. */
public record GivenState(StateField state) implements BoundaryCondition {

    @Override
    public void apply(FaceBatch batch, int[] vectors) {
        double[][] outside = batch.right().primitive();
        double[] primitive = batch.oneState();
        for (int i = 0; i < batch.count(); i++) {
            for (int v = 0; v < primitive.length; v++) {
                primitive[v] = outside[v][i];
            }
            impose(state, batch, i, vectors, primitive);
            for (int v = 0; v < primitive.length; v++) {
                outside[v][i] = primitive[v];
            }
        }
    }

    /** Imposes a state at face {@code i} on a primitive one, in that face's frame. */
    public static void impose(StateField state, FaceBatch batch, int i, int[] vectors, double[] primitive) {
        Faces faces = batch.faces();
        Faces.Place place = faces.places().get(i);
        state.impose(place.cell(), place.x(), place.y(), batch.time(), primitive);
        for (int v : vectors) {
            double x = primitive[v];
            primitive[v] = faces.normalX()[i] * x + faces.normalY()[i] * primitive[v + 1];
            primitive[v + 1] = faces.normalX()[i] * primitive[v + 1] - faces.normalY()[i] * x;
        }
    }

    @Override
    public boolean holdsOnFace() {
        return true;
    }
}
