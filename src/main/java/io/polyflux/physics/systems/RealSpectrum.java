package io.polyflux.physics.systems;

import java.util.Arrays;

/**
 * The real eigenvalues and the eigenvectors of a small matrix, by the QR algorithm and back substitution. Unlike a
 * library's, it allocates nothing, so it can serve every face. For one thread.
 */
final class RealSpectrum {
    private static final int MOST_ITERATIONS = 200;
    private static final double NEGLIGIBLE = 1e-15;

    /** Eigenvalues this close, against the size of the matrix, are one that is repeated. */
    private static final double REPEATED = 1e-9;

    /** The matrix to be solved, which becomes triangular. */
    final double[][] matrix;

    /** In rising order. */
    final double[] values;

    /** By eigenvalue. */
    final double[][] vectors;

    private final int size;
    private final double[][] schur;
    private final double[] cosines;
    private final double[] sines;
    private final double[] triangular;

    RealSpectrum(int size) {
        this.size = size;
        matrix = new double[size][size];
        values = new double[size];
        vectors = new double[size][size];
        schur = new double[size][size];
        cosines = new double[size * size];
        sines = new double[size * size];
        triangular = new double[size];
    }

    /** The results solve the problem only if there is a real solution; {@code norm} is about the largest entry. */
    void solve(double norm) {
        for (int i = 0; i < size; i++) {
            Arrays.fill(schur[i], 0);
            schur[i][i] = 1;
        }
        for (int last = size - 1; last > 0; last--) {
            for (int k = 0; k < MOST_ITERATIONS && coupling(last) > NEGLIGIBLE * norm; k++) {
                // A shift midway between two eigenvalues would stay there, so now and then it is pushed off.
                step(last, matrix[last][last] + (k % 10 == 0 ? 0.7 * coupling(last) : 0));
            }
        }
        for (int k = 0; k < size; k++) {
            int rank = 0;
            for (int j = 0; j < size; j++) {
                rank += matrix[j][j] < matrix[k][k] || (matrix[j][j] == matrix[k][k] && j < k) ? 1 : 0;
            }
            values[rank] = matrix[k][k];
            substitute(k, norm, vectors[rank]);
        }
    }

    private double coupling(int row) {
        double sum = 0;
        for (int j = 0; j < row; j++) {
            sum += Math.abs(matrix[row][j]);
        }
        return sum;
    }

    /** Factors the leading block, less the shift, by Givens rotations, and multiplies the factors the other way. */
    private void step(int last, double shift) {
        shift(last, -shift);
        for (int j = 0; j < last; j++) {
            for (int i = j + 1; i <= last; i++) {
                double length = Math.sqrt(matrix[j][j] * matrix[j][j] + matrix[i][j] * matrix[i][j]);
                double cos = length > 0 ? matrix[j][j] / length : 1;
                double sin = length > 0 ? matrix[i][j] / length : 0;
                cosines[j * size + i] = cos;
                sines[j * size + i] = sin;
                for (int k = 0; k < size; k++) {
                    rotate(matrix[j], k, matrix[i], k, cos, sin);
                }
                matrix[i][j] = 0;
            }
        }
        for (int j = 0; j < last; j++) {
            for (int i = j + 1; i <= last; i++) {
                for (int k = 0; k < size; k++) {
                    rotate(matrix[k], j, matrix[k], i, cosines[j * size + i], sines[j * size + i]);
                    rotate(schur[k], j, schur[k], i, cosines[j * size + i], sines[j * size + i]);
                }
            }
        }
        shift(last, shift);
    }

    private void shift(int last, double by) {
        for (int i = 0; i <= last; i++) {
            matrix[i][i] += by;
        }
    }

    private static void rotate(double[] a, int i, double[] b, int j, double cos, double sin) {
        double first = a[i];
        a[i] = cos * first + sin * b[j];
        b[j] = cos * b[j] - sin * first;
    }

    private void substitute(int k, double norm, double[] vector) {
        triangular[k] = 1;
        for (int i = k - 1; i >= 0; i--) {
            double sum = 0;
            for (int j = i + 1; j <= k; j++) {
                sum += matrix[i][j] * triangular[j];
            }
            double gap = matrix[k][k] - matrix[i][i];
            triangular[i] = Math.abs(gap) > REPEATED * norm ? sum / gap : 0;
        }
        for (int v = 0; v < size; v++) {
            vector[v] = 0;
            for (int j = 0; j <= k; j++) {
                vector[v] += schur[v][j] * triangular[j];
            }
        }
    }
}
