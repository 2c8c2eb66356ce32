package io.polyflux.physics.model;

import io.polyflux.api.HyperbolicSystem;
import io.polyflux.kernel.Elimination;
import io.polyflux.physics.Eigenstructure;
import io.polyflux.physics.NonConservativeProduct;
import java.util.Arrays;

/** A model's matrices along a normal. For one thread. */
final class ModelWaves implements Eigenstructure, NonConservativeProduct {
    /** The cube root of the precision, which is best for a central difference. */
    private static final double NUDGE = 6e-6;

    private final Model model;
    private final HyperbolicSystem system;
    private final ModelPoints points;
    private final Scales scales;
    private final double[] speeds;
    private final double[][] vectors;
    private final double[][] inverse;
    private final double[] other;
    private final double[] result;

    ModelWaves(Model model, ModelPoints points, Scales scales) {
        this.model = model;
        this.points = points;
        this.scales = scales;
        system = model.system();
        speeds = new double[model.unknowns()];
        vectors = new double[speeds.length][speeds.length];
        inverse = new double[speeds.length][speeds.length];
        other = new double[model.size()];
        result = new double[speeds.length];
    }

    @Override
    public void eigenvalues(double[] state, double nx, double ny, double[] eigenvalues) {
        if (model.hasWaves()) {
            ask(state, nx, ny);
            System.arraycopy(speeds, 0, eigenvalues, 0, speeds.length);
        } else {
            eigenvalues[0] = speedOfSingleLaw(state, nx, ny);
        }
    }

    private double speedOfSingleLaw(double[] state, double nx, double ny) {
        double nudge = NUDGE * (Math.abs(state[0]) + scales.of(0));
        System.arraycopy(state, 0, other, 0, other.length);
        other[0] = state[0] + nudge;
        system.flux(other, nx, ny, result);
        double above = result[0];
        other[0] = state[0] - nudge;
        system.flux(other, nx, ny, result);
        double speed = (above - result[0]) / (2 * nudge);
        column(state, 0, nx, ny);
        return speed + result[0];
    }

    @Override
    public void eigenvectors(double[] state, double nx, double ny, double[][] right, double[][] left) {
        if (speeds.length == 1) {
            right[0][0] = 1;
            left[0][0] = 1;
            return;
        }
        ask(state, nx, ny);
        for (int wave = 0; wave < speeds.length; wave++) {
            for (int v = 0; v < speeds.length; v++) {
                right[v][wave] = vectors[wave][v];
                inverse[wave][v] = wave == v ? 1 : 0;
            }
        }
        // Pivots are chosen among the entries for one unknown, so its unit does not matter.
        Elimination.solve(vectors, inverse);
        for (int wave = 0; wave < speeds.length; wave++) {
            for (int v = 0; v < speeds.length; v++) {
                left[wave][v] = inverse[v][wave];
            }
        }
    }

    private void ask(double[] state, double nx, double ny) {
        for (double[] vector : vectors) {
            Arrays.fill(vector, 0);
        }
        system.waves(state, nx, ny, speeds, vectors);
    }

    @Override
    public boolean linearlyDegenerate(int wave) {
        return system.linearlyDegenerate(wave);
    }

    @Override
    public boolean homogeneous() {
        return system instanceof Classical known && known.homogeneous();
    }

    @Override
    public void matrix(double[] state, double nx, double ny, double[][] matrix) {
        for (int k = 0; k < other.length; k++) {
            column(state, k, nx, ny);
            Rows.set(result, matrix, k);
        }
    }

    private void column(double[] state, int k, double nx, double ny) {
        Arrays.fill(other, 0);
        other[k] = 1;
        points.product(state, other, nx, ny, result);
    }
}
