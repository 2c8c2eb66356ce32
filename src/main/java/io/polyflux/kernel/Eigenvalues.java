package io.polyflux.kernel;

/** The eigenvalues of a small real matrix, by the QR algorithm with Wilkinson's complex shifts. For one thread. */
public final class Eigenvalues {
    private static final int MOST_SWEEPS = 60;
    private static final int SWEEPS_TO_STALL = 10;
    private static final double NEGLIGIBLE = 1e-14;

    private final double[][] re;
    private final double[][] im;

    /** The rotations of a sweep, each as the real and imaginary parts of its cosine and its sine. */
    private final double[][] rotations;

    private double shiftRe;
    private double shiftIm;

    public Eigenvalues(int size) {
        re = new double[size][size];
        im = new double[size][size];
        rotations = new double[size * size][4];
    }

    public double real(int index) {
        return re[index][index];
    }

    public double imaginary(int index) {
        return im[index][index];
    }

    public void solve(double[][] matrix) {
        for (int i = 0; i < re.length; i++) {
            for (int j = 0; j < re.length; j++) {
                re[i][j] = matrix[i][j];
                im[i][j] = 0;
            }
        }
        for (int n = isolate(); n > 1; n--) {
            for (int sweep = 1; sweep <= MOST_SWEEPS && !isSplitOff(n - 1); sweep++) {
                chooseShift(n - 1, sweep % SWEEPS_TO_STALL == 0);
                sweep(n);
            }
        }
    }

    /** Moves the diagonal entries that are plainly eigenvalues to the end, free of round-off, and counts the others. */
    private int isolate() {
        int n = re.length;
        int i = 0;
        while (i < n) {
            boolean emptyRow = true;
            boolean emptyColumn = true;
            for (int j = 0; j < n; j++) {
                emptyRow &= j == i || re[i][j] == 0;
                emptyColumn &= j == i || re[j][i] == 0;
            }
            if (emptyRow || emptyColumn) {
                swap(i, --n);
                i = 0;
            } else {
                i++;
            }
        }
        return n;
    }

    private void swap(int i, int j) {
        double[] row = re[i];
        re[i] = re[j];
        re[j] = row;
        for (double[] each : re) {
            double entry = each[i];
            each[i] = each[j];
            each[j] = entry;
        }
    }

    private boolean isSplitOff(int last) {
        double row = 0;
        double diagonal = size(last, last);
        for (int j = 0; j < last; j++) {
            row += size(last, j);
            diagonal += size(j, j);
        }
        return !(row > NEGLIGIBLE * diagonal);
    }

    private double size(int i, int j) {
        return Math.abs(re[i][j]) + Math.abs(im[i][j]);
    }

    /** The eigenvalue of the last two rows that is nearer to the last entry; or, to break a cycle, something else. */
    private void chooseShift(int q, boolean stalled) {
        int p = q - 1;
        double halfRe = (re[p][p] - re[q][q]) / 2;
        double halfIm = (im[p][p] - im[q][q]) / 2;
        double squareRe = halfRe * halfRe - halfIm * halfIm + re[p][q] * re[q][p] - im[p][q] * im[q][p];
        double squareIm = 2 * halfRe * halfIm + re[p][q] * im[q][p] + im[p][q] * re[q][p];
        double modulus = Math.sqrt(squareRe * squareRe + squareIm * squareIm);
        double larger = Math.sqrt((modulus + Math.abs(squareRe)) / 2);
        double smaller = larger > 0 ? squareIm / (2 * larger) : 0;
        double rootRe = squareRe >= 0 ? larger : smaller;
        double rootIm = squareRe >= 0 ? smaller : larger;
        double sign = rootRe * halfRe + rootIm * halfIm > 0 ? -1 : 1;
        shiftRe = re[q][q] + halfRe + sign * rootRe;
        shiftIm = im[q][q] + halfIm + sign * rootIm;
        for (int j = 0; stalled && j < q; j++) {
            shiftRe += size(q, j) / 2;
            shiftIm += size(q, j) / 3;
        }
    }

    /** Factors the shifted leading block into Q R by rotations, and replaces it with R Q, shifted back. */
    private void sweep(int n) {
        addShift(n, -1);
        for (int j = 0; j < n; j++) {
            for (int i = j + 1; i < n; i++) {
                double[] g = rotations[j * n + i];
                double length = Math.sqrt(
                        re[j][j] * re[j][j] + im[j][j] * im[j][j] + re[i][j] * re[i][j] + im[i][j] * im[i][j]);
                g[0] = length > 0 ? re[j][j] / length : 1;
                g[1] = length > 0 ? im[j][j] / length : 0;
                g[2] = length > 0 ? re[i][j] / length : 0;
                g[3] = length > 0 ? im[i][j] / length : 0;
                for (int k = 0; k < n; k++) {
                    rotate(g, -1, j, k, i, k);
                }
            }
        }
        for (int j = 0; j < n; j++) {
            for (int i = j + 1; i < n; i++) {
                for (int k = 0; k < n; k++) {
                    rotate(rotations[j * n + i], 1, k, j, k, i);
                }
            }
        }
        addShift(n, 1);
    }

    /** Turns entries a and b into c a + s b and conj(c) b - conj(s) a. A sign of -1 conjugates c and s first. */
    private void rotate(double[] g, double sign, int rowA, int columnA, int rowB, int columnB) {
        double aRe = re[rowA][columnA];
        double aIm = im[rowA][columnA];
        double bRe = re[rowB][columnB];
        double bIm = im[rowB][columnB];
        double cIm = sign * g[1];
        double sIm = sign * g[3];
        re[rowA][columnA] = g[0] * aRe - cIm * aIm + g[2] * bRe - sIm * bIm;
        im[rowA][columnA] = g[0] * aIm + cIm * aRe + g[2] * bIm + sIm * bRe;
        re[rowB][columnB] = g[0] * bRe + cIm * bIm - g[2] * aRe - sIm * aIm;
        im[rowB][columnB] = g[0] * bIm - cIm * bRe - g[2] * aIm + sIm * aRe;
    }

    private void addShift(int n, double sign) {
        for (int i = 0; i < n; i++) {
            re[i][i] += sign * shiftRe;
            im[i][i] += sign * shiftIm;
        }
    }
}
