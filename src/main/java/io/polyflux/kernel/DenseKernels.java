package io.polyflux.kernel;

/**
 * Dense linear algebra across the cells of a block. A <em>table</em> holds several numbers for each cell: number
 * {@code k} of the cell in {@code lane} is at {@code k * stride + lane}.
 */
public class DenseKernels {

    /** For each variable v: {@code out[v] = map * (in[v] - base[v])}, where each cell has its own map and one base. */
    public void applyToExcess(LinearMap map, double[][] in, double[][] base, double[][] out, int stride) {
        double[] entries = map.entries();
        for (int v = 0; v < in.length; v++) {
            for (int row = 0; row < map.rows(); row++) {
                for (int i = 0; i < stride; i++) {
                    int first = map.index(row, 0, i);
                    double sum = 0;
                    for (int k = 0; k < map.columns(); k++) {
                        sum = Fused.multiplyAdd(
                                entries[first + k * map.columnStep()], in[v][k * stride + i] - base[v][i], sum);
                    }
                    out[v][row * stride + i] = sum;
                }
            }
        }
    }

    /** Changes variables in the first {@code rows} of each table: {@code out[a] = sum of change[a][b] * in[b]}. */
    public void mix(double[][][] change, double[][] in, double[][] out, int rows, int stride) {
        for (int a = 0; a < out.length; a++) {
            for (int row = 0; row < rows; row++) {
                for (int i = 0; i < stride; i++) {
                    double sum = change[a][0][i] * in[0][row * stride + i];
                    for (int b = 1; b < in.length; b++) {
                        sum = Fused.multiplyAdd(change[a][b][i], in[b][row * stride + i], sum);
                    }
                    out[a][row * stride + i] = sum;
                }
            }
        }
    }

    /** The sum of each cell's squares. */
    public void sumSquares(double[] table, int rows, int stride, double[] out) {
        for (int i = 0; i < stride; i++) {
            double sum = 0;
            for (int row = 0; row < rows; row++) {
                sum = Fused.multiplyAdd(table[row * stride + i], table[row * stride + i], sum);
            }
            out[i] = sum;
        }
    }

    /** {@code table *= factor}, with one factor a cell. */
    public void scale(double[] factor, double[] table, int rows, int stride) {
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < stride; i++) {
                table[row * stride + i] *= factor[i];
            }
        }
    }

    /** {@code out += factor * table}, with one factor a cell. */
    public void addScaled(double[] factor, double[] table, double[] out, int rows, int stride) {
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < stride; i++) {
                int at = row * stride + i;
                out[at] = Fused.multiplyAdd(factor[i], table[at], out[at]);
            }
        }
    }

    /** {@code out = base + factor * table} from {@code offset} on, with one base and one factor a cell. */
    public void spread(double[] base, double[] factor, double[] table, int rows, int stride, double[] out, int offset) {
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < stride; i++) {
                out[offset + row * stride + i] = base[i] + factor[i] * table[row * stride + i];
            }
        }
    }
}
