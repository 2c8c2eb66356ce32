package io.polyflux.kernel;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static jdk.incubator.vector.DoubleVector.fromArray;

/** The vector twin of {@link ArrayKernels}. */
final class VectorArrayKernels extends ArrayKernels {

    @Override
    void rotate(double[] cos, double[] sin, double sense, double[] x, double[] y, int offset, int count) {
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var c = fromArray(DOUBLES, cos, i);
            var s = fromArray(DOUBLES, sin, i).mul(sense);
            var oldX = fromArray(DOUBLES, x, offset + i);
            var oldY = fromArray(DOUBLES, y, offset + i);
            c.mul(oldX).add(s.mul(oldY)).intoArray(x, offset + i);
            c.mul(oldY).sub(s.mul(oldX)).intoArray(y, offset + i);
        }
    }

    @Override
    public void weighSum(double[] a, double[] b, double[] weight, double sign, double[] out, int count) {
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var sum = fromArray(DOUBLES, a, i).add(fromArray(DOUBLES, b, i));
            sum.mul(fromArray(DOUBLES, weight, i)).mul(sign).intoArray(out, i);
        }
    }

    @Override
    public void addRows(double[] table, int start, int rows, double[] weight, double[] base, double[] out, int offset) {
        int stride = weight.length;
        int rowCount = Batch.unrolled(rows);
        for (int i = 0; i < stride; i += DOUBLES.length()) {
            var sum = fromArray(DOUBLES, table, start + i);
            for (int row = 1; row < rowCount; row++) {
                sum = sum.add(fromArray(DOUBLES, table, start + row * stride + i));
            }
            var weighted = sum.mul(fromArray(DOUBLES, weight, i));
            fromArray(DOUBLES, base, offset + i).add(weighted).intoArray(out, offset + i);
        }
    }

    @Override
    public void combine(double a, double[] x, double b, double[] y, int yOffset, double[] out, int offset, int count) {
        int whole = DOUBLES.loopBound(count);
        for (int i = 0; i < whole; i += DOUBLES.length()) {
            var ax = fromArray(DOUBLES, x, offset + i).mul(a);
            ax.add(fromArray(DOUBLES, y, yOffset + i).mul(b)).intoArray(out, offset + i);
        }
        super.combine(a, x, b, y, yOffset + whole, out, offset + whole, count - whole);
    }
}
