package io.polyflux.physics;

/** For a system that is the same in every frame: its flux along y is the mirror image of that along x. */
final class MirroredFluxes implements PointKernels {
    private final FaceKernels physics;
    private final int[] vectors;
    private final double[][] mirroredStates;
    private final double[][] mirroredFlux;
    private double[][] unused;

    MirroredFluxes(Equations equations, FaceKernels physics) {
        this.physics = physics;
        vectors = equations.vectors();
        mirroredStates = new double[equations.primitiveCount()][];
        mirroredFlux = new double[equations.unknownCount()][];
        unused = new double[mirroredFlux.length][0];
    }

    @Override
    public void fluxes(double[][] primitive, double[][] fluxX, double[][] fluxY, int count) {
        if (unused[0].length < fluxX[0].length) {
            unused = new double[unused.length][fluxX[0].length];
        }
        physics.physicalFlux(primitive, unused, fluxX, count);
        physics.physicalFlux(mirror(primitive, mirroredStates), unused, mirror(fluxY, mirroredFlux), count);
    }

    /** The same rows with x and y exchanged. */
    private double[][] mirror(double[][] rows, double[][] mirrored) {
        System.arraycopy(rows, 0, mirrored, 0, mirrored.length);
        for (int v : vectors) {
            mirrored[v] = rows[v + 1];
            mirrored[v + 1] = rows[v];
        }
        return mirrored;
    }
}
