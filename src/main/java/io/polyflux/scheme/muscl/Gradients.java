package io.polyflux.scheme.muscl;

import io.polyflux.kernel.Batch;

/**
 * One variable's unlimited gradients in a batch of cells, and what their stencils hold.
 *
 * @param above how far the highest member lies above the cell; not negative, like {@code below}
 * @param linearAbove how far it would if all lay on the gradient; only for a {@link RatioLimiter}
 */
@SuppressWarnings("ArrayRecordComponent") // Scratch space that kernels fill in place.
record Gradients(double[] x, double[] y, double[] above, double[] below, double[] linearAbove, double[] linearBelow) {

    static Gradients allocate() {
        return into(new double[Batch.SIZE], new double[Batch.SIZE], new double[Batch.SIZE]);
    }

    static Gradients into(double[] x, double[] y, double[] below) {
        return new Gradients(x, y, new double[Batch.SIZE], below, new double[Batch.SIZE], new double[Batch.SIZE]);
    }
}
