package io.polyflux.physics.model;

import io.polyflux.physics.CellKernels;

/** A model's work on conserved states. It is shared by threads, so each has its own scratch state. */
final class ModelCells implements CellKernels {
    private final Model model;

    @SuppressWarnings("ThreadLocalUsage") // Its size differs from one model to the next.
    private final ThreadLocal<double[]> scratch;

    ModelCells(Model model) {
        this.model = model;
        scratch = ThreadLocal.withInitial(() -> new double[model.size()]);
    }

    @Override
    public void toPrimitive(double[][] conserved, double[][] primitive, int count) {
        Rows.copy(conserved, primitive, count);
    }

    @Override
    public int firstInadmissible(double[][] conserved, int from, int to) {
        int end = to;
        for (int v = 0; v < model.unknowns(); v++) {
            end = firstNotFinite(conserved[v], from, end);
        }
        double[] state = scratch.get();
        for (int i = from; i < end && model.constrained(); i++) {
            Rows.get(conserved, i, state);
            if (!model.system().admits(state)) {
                return i;
            }
        }
        return end;
    }

    private static int firstNotFinite(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!Double.isFinite(values[i])) {
                return i;
            }
        }
        return to;
    }
}
