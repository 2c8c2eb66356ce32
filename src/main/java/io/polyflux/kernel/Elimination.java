package io.polyflux.kernel;

/** Gauss-Jordan elimination on tiny matrices. Unlike a library's, it allocates nothing. */
public final class Elimination {
    private Elimination() {}

    /** Replaces {@code b} by the solution of a x = b, and spoils {@code a}. The rows of both change places. */
    public static void solve(double[][] a, double[][] b) {
        for (int k = 0; k < a.length; k++) {
            int pivot = k;
            for (int i = k + 1; i < a.length; i++) {
                pivot = Math.abs(a[i][k]) > Math.abs(a[pivot][k]) ? i : pivot;
            }
            swap(a, k, pivot);
            swap(b, k, pivot);
            double inverse = 1 / a[k][k];
            scale(a[k], inverse);
            scale(b[k], inverse);
            for (int i = 0; i < a.length; i++) {
                double factor = a[i][k];
                if (i != k && factor != 0) {
                    subtract(a[i], factor, a[k]);
                    subtract(b[i], factor, b[k]);
                }
            }
        }
    }

    private static void swap(double[][] rows, int i, int j) {
        double[] row = rows[i];
        rows[i] = rows[j];
        rows[j] = row;
    }

    private static void scale(double[] row, double factor) {
        for (int j = 0; j < row.length; j++) {
            row[j] *= factor;
        }
    }

    private static void subtract(double[] row, double factor, double[] other) {
        for (int j = 0; j < row.length; j++) {
            row[j] -= factor * other[j];
        }
    }
}
