package io.polyflux.physics.exact;

import io.polyflux.physics.ExactSolver;
import io.polyflux.physics.Wave;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The Riemann problem of a linear system: the jump splits into eigenvectors, each moving at its eigenvalue. */
public final class LinearSolver implements ExactSolver {

    private static final double ROUND_OFF = 1e-12;

    /** The matrix along a normal, as R Λ R⁻¹, in primitive variables. */
    @FunctionalInterface
    public interface Eigensystem {

        /** Sets Λ, in any order, R, whose columns are the eigenvectors, and R⁻¹. The first index is the row. */
        void along(double normalX, double normalY, double[] speeds, double[][] vectors, double[][] inverse);
    }

    private final Eigensystem eigensystem;
    private final double[] speeds;
    private final double[][] vectors;
    private final double[][] inverse;
    private final double[] strengths;
    private final double[] left;
    private final double[] right;

    /** The normal starts along x. */
    public LinearSolver(int size, Eigensystem eigensystem) {
        this.eigensystem = eigensystem;
        speeds = new double[size];
        vectors = new double[size][size];
        inverse = new double[size][size];
        strengths = new double[size];
        left = new double[size];
        right = new double[size];
        turnTo(1, 0);
    }

    @Override
    public void turnTo(double normalX, double normalY) {
        eigensystem.along(normalX, normalY, speeds, vectors, inverse);
    }

    @Override
    public void solve(double[] leftState, double[] rightState) {
        System.arraycopy(leftState, 0, left, 0, left.length);
        System.arraycopy(rightState, 0, right, 0, right.length);
        for (int wave = 0; wave < speeds.length; wave++) {
            strengths[wave] = 0;
            for (int v = 0; v < left.length; v++) {
                strengths[wave] += inverse[wave][v] * (right[v] - left[v]);
            }
        }
    }

    /** Starts from the side with fewer waves in between, so that both given states come back exactly. */
    @Override
    public void sample(double speed, double[] primitive) {
        int slower = 0;
        for (double waveSpeed : speeds) {
            slower += waveSpeed < speed ? 1 : 0;
        }
        boolean fromLeft = 2 * slower <= speeds.length;
        System.arraycopy(fromLeft ? left : right, 0, primitive, 0, left.length);
        for (int wave = 0; wave < speeds.length; wave++) {
            if ((speeds[wave] < speed) == fromLeft) {
                double strength = fromLeft ? strengths[wave] : -strengths[wave];
                for (int v = 0; v < left.length; v++) {
                    primitive[v] += strength * vectors[v][wave];
                }
            }
        }
    }

    @Override
    public List<Wave> waves() {
        double least = ROUND_OFF
                * IntStream.range(0, speeds.length).mapToDouble(this::size).sum();
        double apart = ROUND_OFF * Arrays.stream(speeds).map(Math::abs).sum();
        List<Wave> waves = new ArrayList<>();
        IntStream.range(0, speeds.length)
                .filter(wave -> size(wave) > least)
                .mapToDouble(wave -> speeds[wave])
                .sorted()
                .forEachOrdered(speed -> {
                    if (waves.isEmpty() || speed - waves.get(waves.size() - 1).to() > apart) {
                        waves.add(Wave.contact(speed));
                    }
                });
        return waves;
    }

    private double size(int wave) {
        return Arrays.stream(vectors)
                .mapToDouble(row -> Math.abs(strengths[wave] * row[wave]))
                .sum();
    }
}
