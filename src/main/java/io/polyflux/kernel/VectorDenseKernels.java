package io.polyflux.kernel;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link DenseKernels}. It takes four variables at once where it can, so that each entry is read only once. */
final class VectorDenseKernels extends DenseKernels {
    private static final int VARIABLES = 4;

    @Override
    public void apply(Matrices matrices, double[][] in, double[][] base, double[][] out) {
        int last = in.length - 1;
        int v = 0;
        for (; v + 2 <= last; v += VARIABLES) {
            applyToFour(matrices, in, base, out, v, Math.min(v + 3, last));
        }
        for (; v <= last; v++) {
            applyToOne(matrices, in[v], base[v], out[v]);
        }
    }

    private static void applyToOne(Matrices matrices, double[] in, double[] base, double[] out) {
        int stride = matrices.stride();
        int columns = matrices.columns();
        for (int row = 0; row < matrices.rows(); row++) {
            for (int i = 0; i < stride; i += DOUBLES.length()) {
                var start = fromArray(DOUBLES, base, i);
                var sum = DoubleVector.zero(DOUBLES);
                int first = matrices.index(row, 0, i);
                for (int k = 0; k < columns; k++) {
                    var entry = fromArray(DOUBLES, matrices.entries(), first + k * Batch.LANES);
                    sum = sum.add(
                            entry.mul(fromArray(DOUBLES, in, k * stride + i).sub(start)));
                }
                sum.intoArray(out, row * stride + i);
            }
        }
    }

    /** A third variable that is the last is done twice. */
    private static void applyToFour(
            Matrices matrices, double[][] in, double[][] base, double[][] out, int v, int last) {
        double[] in0 = in[v];
        double[] in1 = in[v + 1];
        double[] in2 = in[v + 2];
        double[] in3 = in[last];
        int stride = matrices.stride();
        int columns = matrices.columns();
        for (int row = 0; row < matrices.rows(); row++) {
            for (int i = 0; i < stride; i += DOUBLES.length()) {
                var base0 = fromArray(DOUBLES, base[v], i);
                var base1 = fromArray(DOUBLES, base[v + 1], i);
                var base2 = fromArray(DOUBLES, base[v + 2], i);
                var base3 = fromArray(DOUBLES, base[last], i);
                var sum0 = DoubleVector.zero(DOUBLES);
                var sum1 = sum0;
                var sum2 = sum0;
                var sum3 = sum0;
                int first = matrices.index(row, 0, i);
                for (int k = 0; k < columns; k++) {
                    int at = k * stride + i;
                    var entry = fromArray(DOUBLES, matrices.entries(), first + k * Batch.LANES);
                    sum0 = sum0.add(entry.mul(fromArray(DOUBLES, in0, at).sub(base0)));
                    sum1 = sum1.add(entry.mul(fromArray(DOUBLES, in1, at).sub(base1)));
                    sum2 = sum2.add(entry.mul(fromArray(DOUBLES, in2, at).sub(base2)));
                    sum3 = sum3.add(entry.mul(fromArray(DOUBLES, in3, at).sub(base3)));
                }
                sum0.intoArray(out[v], row * stride + i);
                sum1.intoArray(out[v + 1], row * stride + i);
                sum2.intoArray(out[v + 2], row * stride + i);
                sum3.intoArray(out[last], row * stride + i);
            }
        }
    }

    @Override
    public void mix(double[][][] change, double[][] in, double[][] out, int rows, int stride) {
        if (in.length == VARIABLES) {
            mixFour(change, in, out, rows, stride);
            return;
        }
        for (int a = 0; a < out.length; a++) {
            System.arraycopy(in[0], 0, out[a], 0, rows * stride);
            scale(change[a][0], out[a], rows, stride);
            for (int b = 1; b < in.length; b++) {
                addScaled(change[a][b], in[b], out[a], rows, stride);
            }
        }
    }

    private static void mixFour(double[][][] change, double[][] in, double[][] out, int rows, int stride) {
        for (int a = 0; a < out.length; a++) {
            for (int i = 0; i < stride; i += DOUBLES.length()) {
                var from0 = fromArray(DOUBLES, change[a][0], i);
                var from1 = fromArray(DOUBLES, change[a][1], i);
                var from2 = fromArray(DOUBLES, change[a][2], i);
                var from3 = fromArray(DOUBLES, change[a][3], i);
                for (int row = 0; row < rows; row++) {
                    int at = row * stride + i;
                    from0.mul(fromArray(DOUBLES, in[0], at))
                            .add(from1.mul(fromArray(DOUBLES, in[1], at)))
                            .add(from2.mul(fromArray(DOUBLES, in[2], at)))
                            .add(from3.mul(fromArray(DOUBLES, in[3], at)))
                            .intoArray(out[a], at);
                }
            }
        }
    }

    @Override
    public void sumSquares(double[] table, int rows, int stride, double[] out) {
        for (int i = 0; i < stride; i += DOUBLES.length()) {
            var sum = DoubleVector.zero(DOUBLES);
            for (int row = 0; row < rows; row++) {
                var entry = fromArray(DOUBLES, table, row * stride + i);
                sum = sum.add(entry.mul(entry));
            }
            sum.intoArray(out, i);
        }
    }

    @Override
    public void scale(double[] factor, double[] table, int rows, int stride) {
        for (int i = 0; i < stride; i += DOUBLES.length()) {
            var times = fromArray(DOUBLES, factor, i);
            for (int row = 0; row < rows; row++) {
                fromArray(DOUBLES, table, row * stride + i).mul(times).intoArray(table, row * stride + i);
            }
        }
    }

    @Override
    public void addScaled(double[] factor, double[] table, double[] out, int rows, int stride) {
        for (int i = 0; i < stride; i += DOUBLES.length()) {
            var times = fromArray(DOUBLES, factor, i);
            for (int row = 0; row < rows; row++) {
                int at = row * stride + i;
                fromArray(DOUBLES, out, at)
                        .add(times.mul(fromArray(DOUBLES, table, at)))
                        .intoArray(out, at);
            }
        }
    }

    @Override
    public void spread(double[] base, double[] factor, double[] table, int rows, int stride, double[] out, int offset) {
        for (int i = 0; i < stride; i += DOUBLES.length()) {
            var start = fromArray(DOUBLES, base, i);
            var times = fromArray(DOUBLES, factor, i);
            for (int row = 0; row < rows; row++) {
                int at = row * stride + i;
                start.add(times.mul(fromArray(DOUBLES, table, at))).intoArray(out, offset + at);
            }
        }
    }
}
