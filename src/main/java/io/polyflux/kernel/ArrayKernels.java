package io.polyflux.kernel;

/** Array operations that every method uses. */
public class ArrayKernels {

    /**
     * {@code to[v][i] = from[v][index[i]]}. Plain loops beat the processor's gather instruction, and four rows at once
     * share the cost of the index.
     */
    public static void gather(double[][] from, int[] index, double[][] to) {
        int v = 0;
        for (; v + 4 <= to.length; v += 4) {
            double[] fromA = from[v];
            double[] fromB = from[v + 1];
            double[] fromC = from[v + 2];
            double[] fromD = from[v + 3];
            double[] toA = to[v];
            double[] toB = to[v + 1];
            double[] toC = to[v + 2];
            double[] toD = to[v + 3];
            for (int i = 0; i < index.length; i++) {
                int at = index[i];
                toA[i] = fromA[at];
                toB[i] = fromB[at];
                toC[i] = fromC[at];
                toD[i] = fromD[at];
            }
        }
        for (; v < to.length; v++) {
            double[] source = from[v];
            double[] target = to[v];
            for (int i = 0; i < index.length; i++) {
                target[i] = source[index[i]];
            }
        }
    }

    /** {@code to[v][index[i]] = from[v][i]}. */
    public static void scatter(double[][] from, int[] index, double[][] to) {
        int v = 0;
        for (; v + 4 <= from.length; v += 4) {
            double[] fromA = from[v];
            double[] fromB = from[v + 1];
            double[] fromC = from[v + 2];
            double[] fromD = from[v + 3];
            double[] toA = to[v];
            double[] toB = to[v + 1];
            double[] toC = to[v + 2];
            double[] toD = to[v + 3];
            for (int i = 0; i < index.length; i++) {
                int at = index[i];
                toA[at] = fromA[i];
                toB[at] = fromB[i];
                toC[at] = fromC[i];
                toD[at] = fromD[i];
            }
        }
        for (; v < from.length; v++) {
            scatter(from[v], index, to[v]);
        }
    }

    private static void scatter(double[] from, int[] index, double[] to) {
        for (int i = 0; i < index.length; i++) {
            to[index[i]] = from[i];
        }
    }

    public static int indexOfLargest(double[] values, int count) {
        int index = 0;
        double largest = values[0];
        for (int i = 1; i < count; i++) {
            if (values[i] > largest) {
                largest = values[i];
                index = i;
            }
        }
        return index;
    }

    /** Expresses vectors, from {@code offset} on, in the frames whose first axes are {@code (cos, sin)}. */
    public final void rotateInto(double[] cos, double[] sin, double[] x, double[] y, int offset, int count) {
        rotate(cos, sin, 1, x, y, offset, count);
    }

    /** Undoes {@link #rotateInto}. */
    public final void rotateBack(double[] cos, double[] sin, double[] x, double[] y, int offset, int count) {
        rotate(cos, sin, -1, x, y, offset, count);
    }

    void rotate(double[] cos, double[] sin, double sense, double[] x, double[] y, int offset, int count) {
        for (int i = 0; i < count; i++) {
            double c = cos[i];
            double s = sin[i] * sense;
            double oldX = x[offset + i];
            double oldY = y[offset + i];
            x[offset + i] = c * oldX + s * oldY;
            y[offset + i] = c * oldY - s * oldX;
        }
    }

    /** {@code out = (a + b) * weight * sign}. */
    public void weighSum(double[] a, double[] b, double[] weight, double sign, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = (a[i] + b[i]) * weight[i] * sign;
        }
    }

    /**
     * {@code out = base + weight * (the sum of a table's rows)}. The rows are as long as {@code weight} and begin at
     * {@code start}; {@code base} and {@code out} begin at {@code offset}.
     */
    public void addRows(double[] table, int start, int rows, double[] weight, double[] base, double[] out, int offset) {
        int stride = weight.length;
        for (int i = 0; i < stride; i++) {
            double sum = table[start + i];
            for (int row = 1; row < rows; row++) {
                sum += table[start + row * stride + i];
            }
            out[offset + i] = base[offset + i] + sum * weight[i];
        }
    }

    /** {@code out = a * x + b * y}, where {@code x} and {@code out} start at {@code offset}. Touches no padding. */
    public void combine(double a, double[] x, double b, double[] y, int yOffset, double[] out, int offset, int count) {
        for (int i = 0; i < count; i++) {
            out[offset + i] = a * x[offset + i] + b * y[yOffset + i];
        }
    }
}
