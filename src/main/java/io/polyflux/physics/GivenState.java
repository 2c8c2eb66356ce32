package io.polyflux.physics;

import io.polyflux.patch.Faces;

/** The state outside is given. The Riemann solver admits only those of its waves that run into the domain. */
public record GivenState(StateField state) implements BoundaryCondition {

    @Override
    public void apply(FaceBatch batch, int[] vectors) {
        Faces faces = batch.faces();
        double[][] outside = batch.right().primitive();
        double[] primitive = batch.oneState();
        for (int i = 0; i < faces.count(); i++) {
            for (int v = 0; v < primitive.length; v++) {
                primitive[v] = outside[v][i];
            }
            Faces.Place place = faces.places().get(i);
            state.impose(place.cell(), place.x(), place.y(), batch.time(), primitive);
            for (int v = 0; v < primitive.length; v++) {
                outside[v][i] = primitive[v];
            }
            for (int v : vectors) {
                outside[v][i] = faces.normalX()[i] * primitive[v] + faces.normalY()[i] * primitive[v + 1];
                outside[v + 1][i] = faces.normalX()[i] * primitive[v + 1] - faces.normalY()[i] * primitive[v];
            }
        }
    }

    @Override
    public boolean holdsOnFace() {
        return true;
    }
}
