package io.polyflux.kernel;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link DenseKernels}. It takes four variables at once where it can, so that each entry is read only once. */
final class VectorDenseKernels extends DenseKernels {
    private static final int VARIABLES = 4;

    @Override
    public void applyToExcess(LinearMap map, double[][] in, double[][] base, double[][] out, int stride) {
        int last = in.length - 1;
        int v = 0;
        for (; v + 2 <= last; v += VARIABLES) {
            applyToFour(map, in, base, out, stride, v, Math.min(v + 3, last));
        }
        for (; v <= last; v++) {
            applyToOne(map, in[v], base[v], out[v], stride);
        }
    }

    private static void applyToOne(LinearMap map, double[] in, double[] base, double[] out, int stride) {
        int columns = map.columns();
        int step = map.columnStep();
        for (int i = 0; i < stride; i += DOUBLES.length()) {
            var start = fromArray(DOUBLES, base, i);
            for (int row = 0; row < map.rows(); row++) {
                var sum = DoubleVector.zero(DOUBLES);
                int first = map.index(row, 0, i);
                for (int k = 0; k < columns; k++) {
                    var entry = fromArray(DOUBLES, map.entries(), first + k * step);
                    sum = entry.fma(fromArray(DOUBLES, in, k * stride + i).sub(start), sum);
                }
                sum.intoArray(out, row * stride + i);
            }
        }
    }

    /** A third variable that is the last is done twice. Two rows at once would be slower, since they break the stream. */
    private static void applyToFour(
            LinearMap map, double[][] in, double[][] base, double[][] out, int stride, int v, int last) {
        double[] entries = map.entries();
        double[] inA = in[v];
        double[] inB = in[v + 1];
        double[] inC = in[v + 2];
        double[] inD = in[last];
        double[] outA = out[v];
        double[] outB = out[v + 1];
        double[] outC = out[v + 2];
        double[] outD = out[last];
        int rows = map.rows();
        int columns = map.columns();
        int step = map.columnStep();
        for (int i = 0; i < stride; i += DOUBLES.length()) {
            int corner = map.index(0, 0, i);
            var baseA = fromArray(DOUBLES, base[v], i);
            var baseB = fromArray(DOUBLES, base[v + 1], i);
            var baseC = fromArray(DOUBLES, base[v + 2], i);
            var baseD = fromArray(DOUBLES, base[last], i);
            for (int row = 0; row < rows; row++) {
                int first = corner + row * map.rowStep();
                var a = DoubleVector.zero(DOUBLES);
                var b = a;
                var c = a;
                var d = a;
                for (int k = 0; k < columns; k++) {
                    int at = k * stride + i;
                    var entry = fromArray(DOUBLES, entries, first + k * step);
                    a = entry.fma(fromArray(DOUBLES, inA, at).sub(baseA), a);
                    b = entry.fma(fromArray(DOUBLES, inB, at).sub(baseB), b);
                    c = entry.fma(fromArray(DOUBLES, inC, at).sub(baseC), c);
                    d = entry.fma(fromArray(DOUBLES, inD, at).sub(baseD), d);
                }
                a.intoArray(outA, row * stride + i);
                b.intoArray(outB, row * stride + i);
                c.intoArray(outC, row * stride + i);
                d.intoArray(outD, row * stride + i);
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
        double[] in0 = in[0];
        double[] in1 = in[1];
        double[] in2 = in[2];
        double[] in3 = in[3];
        for (int a = 0; a < out.length; a++) {
            double[] mixed = out[a];
            for (int i = 0; i < stride; i += DOUBLES.length()) {
                var from0 = fromArray(DOUBLES, change[a][0], i);
                var from1 = fromArray(DOUBLES, change[a][1], i);
                var from2 = fromArray(DOUBLES, change[a][2], i);
                var from3 = fromArray(DOUBLES, change[a][3], i);
                for (int row = 0; row < rows; row++) {
                    int at = row * stride + i;
                    var sum = from0.mul(fromArray(DOUBLES, in0, at));
                    sum = from1.fma(fromArray(DOUBLES, in1, at), sum);
                    sum = from2.fma(fromArray(DOUBLES, in2, at), sum);
                    from3.fma(fromArray(DOUBLES, in3, at), sum).intoArray(mixed, at);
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
                sum = entry.fma(entry, sum);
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
                times.fma(fromArray(DOUBLES, table, at), fromArray(DOUBLES, out, at))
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
