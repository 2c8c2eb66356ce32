package io.polyflux.physics.systems;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** The waves of nx A + ny B. Its variables are scaled to balance the entries, so that their units do not matter. */
final class Pencil {
    private static final int SWEEPS = 20;
    private static final double MOST_RESIDUAL = 1e-8;

    /** Round-off splits a missing eigenvector into two that are nearly parallel. */
    private static final double MOST_CONDITION = 1e5;

    private final double[][] a;
    private final double[][] b;
    private final double[] units;
    private final double norm;

    @SuppressWarnings("ThreadLocalUsage") // Its size differs from one system to the next.
    private final ThreadLocal<Along> last = ThreadLocal.withInitial(() -> new Along());

    /** A flux asks about one face several times running. */
    private final class Along {
        final RealSpectrum spectrum = new RealSpectrum(units.length);
        double nx;
        double ny;
    }

    Pencil(double[][] alongX, double[][] alongY) {
        a = Arrays.stream(alongX).map(double[]::clone).toArray(double[][]::new);
        b = Arrays.stream(alongY).map(double[]::clone).toArray(double[][]::new);
        units = new double[a.length];
        Arrays.fill(units, 1);
        for (int k = 0; k < SWEEPS * units.length; k++) {
            balance(k % units.length);
        }
        norm = Math.max(
                MatrixUtils.createRealMatrix(a).getNorm(),
                MatrixUtils.createRealMatrix(b).getNorm());
    }

    private void balance(int i) {
        double row = 0;
        double column = 0;
        for (int j = 0; j < units.length; j++) {
            row += j == i ? 0 : Math.hypot(a[i][j], b[i][j]);
            column += j == i ? 0 : Math.hypot(a[j][i], b[j][i]);
        }
        // A variable that only drives others, or only follows them, is coupled as strongly as the fastest of them
        // moves.
        double speed = 0;
        for (int j = 0; j < units.length; j++) {
            speed = Math.max(speed, Math.hypot(a[j][j], b[j][j]));
        }
        double ratio = row > 0 && column > 0 ? Math.sqrt(row / column) : row > 0 ? row / speed : speed / column;
        double factor =
                ratio > 0 && Double.isFinite(ratio) ? Math.scalb(1.0, Math.getExponent(ratio * Math.sqrt(2))) : 1;
        units[i] *= factor;
        for (int j = 0; j < units.length; j++) {
            a[i][j] /= factor;
            b[i][j] /= factor;
            a[j][i] *= factor;
            b[j][i] *= factor;
        }
    }

    private RealSpectrum along(double nx, double ny) {
        Along along = last.get();
        if (along.nx != nx || along.ny != ny) {
            along.nx = nx;
            along.ny = ny;
            for (int i = 0; i < units.length; i++) {
                for (int j = 0; j < units.length; j++) {
                    along.spectrum.matrix[i][j] = nx * a[i][j] + ny * b[i][j];
                }
            }
            along.spectrum.solve(norm * (Math.abs(nx) + Math.abs(ny)));
        }
        return along.spectrum;
    }

    double largestEigenvalue(double nx, double ny) {
        return along(nx, ny).values[units.length - 1];
    }

    void waves(double nx, double ny, double[] speeds, double[][] eigenvectors) {
        RealSpectrum spectrum = along(nx, ny);
        for (int wave = 0; wave < units.length; wave++) {
            speeds[wave] = spectrum.values[wave];
            for (int v = 0; v < units.length; v++) {
                eigenvectors[wave][v] = spectrum.vectors[wave][v] * units[v];
            }
        }
    }

    /** Whether there is a full set of real eigenvectors along a direction. */
    boolean isHyperbolic(double nx, double ny) {
        RealSpectrum spectrum = along(nx, ny);
        RealMatrix right = MatrixUtils.createRealMatrix(spectrum.vectors).transpose();
        RealMatrix residual = MatrixUtils.createRealMatrix(a)
                .scalarMultiply(nx)
                .add(MatrixUtils.createRealMatrix(b).scalarMultiply(ny))
                .multiply(right)
                .subtract(right.multiply(MatrixUtils.createRealDiagonalMatrix(spectrum.values)));
        return residual.getNorm() <= MOST_RESIDUAL * norm * right.getNorm()
                && new SingularValueDecomposition(right).getConditionNumber() < MOST_CONDITION;
    }
}
