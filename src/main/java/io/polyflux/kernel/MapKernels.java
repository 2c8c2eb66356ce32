package io.polyflux.kernel;

/** Applies linear maps to the tables of a block, as {@link DenseKernels} lays them out. */
public class MapKernels {
    /** {@code out[v] = map * in[v]} for each variable that both have. The tables begin at their offsets. */
    public void apply(LinearMap map, double[][] in, int inOffset, double[][] out, int outOffset, int stride) {
        double[] entries = map.entries();
        for (int v = 0; v < Math.min(in.length, out.length); v++) {
            for (int row = 0; row < map.rows(); row++) {
                for (int i = 0; i < stride; i++) {
                    int first = map.index(row, 0, i);
                    double sum = 0;
                    for (int k = 0; k < map.columns(); k++) {
                        sum = Fused.multiplyAdd(
                                entries[first + k * map.columnStep()], in[v][inOffset + k * stride + i], sum);
                    }
                    out[v][outOffset + row * stride + i] = sum;
                }
            }
        }
    }

    /** {@code table *= factors}, entry by entry. */
    public void weigh(double[] factors, double[] table) {
        for (int i = 0; i < factors.length; i++) {
            table[i] *= factors[i];
        }
    }

    /** Multiplies each cell's pairs by its matrix ((a, b), (c, d)). The second members follow all the first. */
    public void mixPairs(double[] a, double[] b, double[] c, double[] d, double[] table, int pairs) {
        int stride = a.length;
        for (int pair = 0; pair < pairs; pair++) {
            for (int i = 0; i < stride; i++) {
                double x = table[pair * stride + i];
                double y = table[(pairs + pair) * stride + i];
                table[pair * stride + i] = a[i] * x + b[i] * y;
                table[(pairs + pair) * stride + i] = c[i] * x + d[i] * y;
            }
        }
    }

    /** {@code out += factor * table} from {@code offset} on, with one factor a cell. */
    public void accumulate(double[] factor, double[] table, int rows, double[] out, int offset) {
        int stride = factor.length;
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < stride; i++) {
                out[offset + row * stride + i] += factor[i] * table[row * stride + i];
            }
        }
    }

    /** Sets {@code out} to a table's first row, plus its later rows times those of {@code weights}. */
    public void weighRows(double[] weights, double[] table, int stride, double[] out) {
        for (int i = 0; i < stride; i++) {
            double sum = 0;
            for (int row = 0; row < weights.length / stride; row++) {
                sum += weights[row * stride + i] * table[(row + 1) * stride + i];
            }
            out[i] = table[i] + sum;
        }
    }
}
