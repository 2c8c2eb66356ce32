package io.polyflux.physics.systems;

import java.util.List;
import java.util.Map;

/** Any hyperbolic system q_t + A q_x + B q_y = 0 with constant matrices. */
public final class MatrixSystem implements LinearSystem {
    /** The directions (1, s), (-1, s), (s, 1) and (s, -1) are tabulated for this many steps of s from 0 to 1. */
    private static final int STEPS = 32;

    private final List<String> variables;
    private final Map<String, Integer> vectors;
    private final double[][] a;
    private final double[][] b;
    private final Pencil pencil;
    private final double[][] fastest = new double[4][2 * STEPS + 1];

    /** Throws an IllegalArgumentException if the system is not hyperbolic. */
    public MatrixSystem(List<String> variables, Map<String, Integer> vectors, double[][] a, double[][] b) {
        this.variables = variables;
        this.vectors = vectors;
        this.a = a;
        this.b = b;
        pencil = new Pencil(a, b);
        requireHyperbolic(1, 0);
        requireHyperbolic(0, 1);
        for (int side = 0; side < fastest.length; side++) {
            for (int k = 0; k <= 2 * STEPS; k++) {
                double major = side % 2 == 0 ? 1 : -1;
                double minor = (double) k / STEPS - 1;
                double nx = side < 2 ? major : minor;
                double ny = side < 2 ? minor : major;
                requireHyperbolic(nx, ny);
                fastest[side][k] = pencil.largestEigenvalue(nx, ny);
            }
        }
    }

    private void requireHyperbolic(double nx, double ny) {
        if (!pencil.isHyperbolic(nx, ny)) {
            throw new IllegalArgumentException("the system is not hyperbolic: along the direction (" + nx + ", " + ny
                    + ") its matrix has complex eigenvalues, or too few eigenvectors");
        }
    }

    @Override
    public String name() {
        return "linear";
    }

    @Override
    public List<String> variables() {
        return variables;
    }

    @Override
    public Map<String, Integer> vectors() {
        return vectors;
    }

    @Override
    public void flux(double[] q, double nx, double ny, double[] flux) {
        for (int i = 0; i < flux.length; i++) {
            double sum = 0;
            for (int j = 0; j < flux.length; j++) {
                sum += (nx * a[i][j] + ny * b[i][j]) * q[j];
            }
            flux[i] = sum;
        }
    }

    /** The largest eigenvalue is a convex function of the direction (Gårding 1959), so its chords bound it. */
    @Override
    public double fastestWave(double[] q, double nx, double ny) {
        boolean alongX = Math.abs(nx) >= Math.abs(ny);
        double major = alongX ? nx : ny;
        double[] table = fastest[(alongX ? 0 : 2) + (major > 0 ? 0 : 1)];
        double place = ((alongX ? ny : nx) / Math.abs(major) + 1) * STEPS;
        int k = Math.min((int) place, 2 * STEPS - 1);
        return Math.abs(major) * (table[k] + (place - k) * (table[k + 1] - table[k]));
    }

    @Override
    public void waves(double[] q, double nx, double ny, double[] speeds, double[][] eigenvectors) {
        pencil.waves(nx, ny, speeds, eigenvectors);
    }
}
