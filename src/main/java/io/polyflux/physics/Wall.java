package io.polyflux.physics;

/** A slip wall: the mirror image of the flow lies outside. */
public record Wall() implements BoundaryCondition {

    @Override
    public void apply(FaceBatch batch, int[] vectors) {
        for (int vector : vectors) {
            double[] normal = batch.right().primitive()[vector];
            for (int i = 0; i < batch.count(); i++) {
                normal[i] = -normal[i];
            }
        }
    }
}
