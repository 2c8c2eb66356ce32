package io.polyflux.kernel;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link MapKernels}. It takes four variables at once, so that each entry is read only once. */
final class VectorMapKernels extends MapKernels {
    @Override
    public void apply(LinearMap map, double[][] in, int inOffset, double[][] out, int outOffset, int stride) {
        int last = Math.min(in.length, out.length) - 1;
        int v = 0;
        for (; v + 2 <= last; v += 4) {
            if (map.isShared()) {
                sharedOnFour(map, in, inOffset, out, outOffset, stride, v, Math.min(v + 3, last));
            } else {
                ownOnFour(map, in, inOffset, out, outOffset, stride, v, Math.min(v + 3, last));
            }
        }
        for (; v <= last; v++) {
            if (map.isShared()) {
                sharedOnOne(map, in[v], inOffset, out[v], outOffset, stride);
            } else {
                ownOnOne(map, in[v], inOffset, out[v], outOffset, stride);
            }
        }
    }

    /** Takes two rows at once as well. A last odd row, or a third variable that is the last, is done twice. */
    private static void sharedOnFour(
            LinearMap map, double[][] in, int inOffset, double[][] out, int outOffset, int stride, int v, int last) {
        double[] entries = map.entries();
        double[] inA = in[v];
        double[] inB = in[v + 1];
        double[] inC = in[v + 2];
        double[] inD = in[last];
        int columns = map.columns();
        int step = map.columnStep();
        for (int upper = 0; upper < map.rows(); upper += 2) {
            int lower = Math.min(upper + 1, map.rows() - 1);
            int firstUpper = map.first() + upper * map.rowStep();
            int firstLower = map.first() + lower * map.rowStep();
            for (int i = 0; i < stride; i += DOUBLES.length()) {
                var upperA = DoubleVector.zero(DOUBLES);
                var upperB = upperA;
                var upperC = upperA;
                var upperD = upperA;
                var lowerA = upperA;
                var lowerB = upperA;
                var lowerC = upperA;
                var lowerD = upperA;
                for (int k = 0; k < columns; k++) {
                    int at = inOffset + k * stride + i;
                    var above = DoubleVector.broadcast(DOUBLES, entries[firstUpper + k * step]);
                    var below = DoubleVector.broadcast(DOUBLES, entries[firstLower + k * step]);
                    var a = fromArray(DOUBLES, inA, at);
                    var b = fromArray(DOUBLES, inB, at);
                    var c = fromArray(DOUBLES, inC, at);
                    var d = fromArray(DOUBLES, inD, at);
                    upperA = above.fma(a, upperA);
                    upperB = above.fma(b, upperB);
                    upperC = above.fma(c, upperC);
                    upperD = above.fma(d, upperD);
                    lowerA = below.fma(a, lowerA);
                    lowerB = below.fma(b, lowerB);
                    lowerC = below.fma(c, lowerC);
                    lowerD = below.fma(d, lowerD);
                }
                int toUpper = outOffset + upper * stride + i;
                int toLower = outOffset + lower * stride + i;
                upperA.intoArray(out[v], toUpper);
                upperB.intoArray(out[v + 1], toUpper);
                upperC.intoArray(out[v + 2], toUpper);
                upperD.intoArray(out[last], toUpper);
                lowerA.intoArray(out[v], toLower);
                lowerB.intoArray(out[v + 1], toLower);
                lowerC.intoArray(out[v + 2], toLower);
                lowerD.intoArray(out[last], toLower);
            }
        }
    }

    private static void ownOnFour(
            LinearMap map, double[][] in, int inOffset, double[][] out, int outOffset, int stride, int v, int last) {
        double[] entries = map.entries();
        double[] inA = in[v];
        double[] inB = in[v + 1];
        double[] inC = in[v + 2];
        double[] inD = in[last];
        int columns = map.columns();
        int step = map.columnStep();
        for (int i = 0; i < stride; i += DOUBLES.length()) {
            int corner = map.index(0, 0, i);
            for (int row = 0; row < map.rows(); row++) {
                int first = corner + row * map.rowStep();
                var a = DoubleVector.zero(DOUBLES);
                var b = a;
                var c = a;
                var d = a;
                for (int k = 0; k < columns; k++) {
                    int at = inOffset + k * stride + i;
                    var entry = fromArray(DOUBLES, entries, first + k * step);
                    a = entry.fma(fromArray(DOUBLES, inA, at), a);
                    b = entry.fma(fromArray(DOUBLES, inB, at), b);
                    c = entry.fma(fromArray(DOUBLES, inC, at), c);
                    d = entry.fma(fromArray(DOUBLES, inD, at), d);
                }
                int to = outOffset + row * stride + i;
                a.intoArray(out[v], to);
                b.intoArray(out[v + 1], to);
                c.intoArray(out[v + 2], to);
                d.intoArray(out[last], to);
            }
        }
    }

    private static void sharedOnOne(LinearMap map, double[] in, int inOffset, double[] out, int outOffset, int stride) {
        double[] entries = map.entries();
        int columns = map.columns();
        int step = map.columnStep();
        for (int row = 0; row < map.rows(); row++) {
            int first = map.index(row, 0, 0);
            for (int i = 0; i < stride; i += DOUBLES.length()) {
                var sum = DoubleVector.zero(DOUBLES);
                for (int k = 0; k < columns; k++) {
                    var entry = DoubleVector.broadcast(DOUBLES, entries[first + k * step]);
                    sum = entry.fma(fromArray(DOUBLES, in, inOffset + k * stride + i), sum);
                }
                sum.intoArray(out, outOffset + row * stride + i);
            }
        }
    }

    private static void ownOnOne(LinearMap map, double[] in, int inOffset, double[] out, int outOffset, int stride) {
        double[] entries = map.entries();
        int columns = map.columns();
        int step = map.columnStep();
        for (int i = 0; i < stride; i += DOUBLES.length()) {
            for (int row = 0; row < map.rows(); row++) {
                int first = map.index(row, 0, i);
                var sum = DoubleVector.zero(DOUBLES);
                for (int k = 0; k < columns; k++) {
                    var entry = fromArray(DOUBLES, entries, first + k * step);
                    sum = entry.fma(fromArray(DOUBLES, in, inOffset + k * stride + i), sum);
                }
                sum.intoArray(out, outOffset + row * stride + i);
            }
        }
    }

    @Override
    public void weigh(double[] factors, double[] table) {
        for (int i = 0; i < factors.length; i += DOUBLES.length()) {
            fromArray(DOUBLES, table, i).mul(fromArray(DOUBLES, factors, i)).intoArray(table, i);
        }
    }

    @Override
    public void mixPairs(double[] a, double[] b, double[] c, double[] d, double[] table, int pairs) {
        int stride = a.length;
        for (int pair = 0; pair < pairs; pair++) {
            int first = pair * stride;
            int second = (pairs + pair) * stride;
            for (int i = 0; i < stride; i += DOUBLES.length()) {
                var x = fromArray(DOUBLES, table, first + i);
                var y = fromArray(DOUBLES, table, second + i);
                fromArray(DOUBLES, a, i)
                        .mul(x)
                        .add(fromArray(DOUBLES, b, i).mul(y))
                        .intoArray(table, first + i);
                fromArray(DOUBLES, c, i)
                        .mul(x)
                        .add(fromArray(DOUBLES, d, i).mul(y))
                        .intoArray(table, second + i);
            }
        }
    }

    @Override
    public void accumulate(double[] factor, double[] table, int rows, double[] out, int offset) {
        int stride = factor.length;
        for (int i = 0; i < stride; i += DOUBLES.length()) {
            var times = fromArray(DOUBLES, factor, i);
            for (int row = 0; row < rows; row++) {
                int at = row * stride + i;
                fromArray(DOUBLES, out, offset + at)
                        .add(times.mul(fromArray(DOUBLES, table, at)))
                        .intoArray(out, offset + at);
            }
        }
    }

    @Override
    public void weighRows(double[] weights, double[] table, int stride, double[] out) {
        int rows = weights.length / stride;
        for (int i = 0; i < stride; i += DOUBLES.length()) {
            var sum = DoubleVector.zero(DOUBLES);
            for (int row = 0; row < rows; row++) {
                sum = sum.add(fromArray(DOUBLES, weights, row * stride + i)
                        .mul(fromArray(DOUBLES, table, (row + 1) * stride + i)));
            }
            fromArray(DOUBLES, table, i).add(sum).intoArray(out, i);
        }
    }
}
