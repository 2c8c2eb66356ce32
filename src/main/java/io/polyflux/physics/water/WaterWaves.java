package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.physics.Eigenstructure;
import io.polyflux.physics.NonConservativeProduct;
import io.polyflux.physics.PointFlux;
import io.polyflux.physics.RoeAverage;
import java.util.Arrays;

/**
 * Shallow water at one point of a face. The first two waves are those of gravity; each later one carries the unknown of
 * its own index, the tangential discharge or the tracer. The bed follows the unknowns in a state.
 */
record WaterWaves(double gravity, int unknowns)
        implements PointFlux, Eigenstructure, RoeAverage, NonConservativeProduct {

    private static double perDepth(double[] q, int row) {
        return q[DEPTH] > 0 ? q[row] / q[DEPTH] : 0;
    }

    @Override
    public void flux(double[] state, double nx, double ny, double[] flux) {
        double u = perDepth(state, U);
        flux[DEPTH] = state[U];
        for (int v = U; v < unknowns; v++) {
            flux[v] = state[v] * u;
        }
        flux[U] += gravity / 2 * state[DEPTH] * state[DEPTH];
    }

    @Override
    public void eigenvalues(double[] state, double nx, double ny, double[] speeds) {
        double u = perDepth(state, U);
        double c = Math.sqrt(gravity * state[DEPTH]);
        speeds[0] = u - c;
        speeds[1] = u + c;
        Arrays.fill(speeds, V, unknowns, u);
    }

    /** On dry ground the gravity waves are one, and their left eigenvectors are not finite. */
    @Override
    public void eigenvectors(double[] state, double nx, double ny, double[][] right, double[][] left) {
        double u = perDepth(state, U);
        double c = Math.sqrt(gravity * state[DEPTH]);
        for (int k = 0; k < unknowns; k++) {
            for (int v = 0; v < unknowns; v++) {
                right[v][k] = v == k ? 1 : 0;
                left[k][v] = right[v][k];
            }
        }
        right[DEPTH][1] = 1;
        right[U][0] = u - c;
        right[U][1] = u + c;
        left[0][DEPTH] = (c + u) / (2 * c);
        left[0][U] = -1 / (2 * c);
        left[1][DEPTH] = (c - u) / (2 * c);
        left[1][U] = 1 / (2 * c);
        for (int v = V; v < unknowns; v++) {
            double carried = perDepth(state, v);
            right[v][0] = carried;
            right[v][1] = carried;
            left[v][DEPTH] = -carried;
        }
    }

    @Override
    public boolean linearlyDegenerate(int wave) {
        return wave >= V;
    }

    /** The mean depth; what the water carries is averaged with the roots of the depths as weights. */
    @Override
    public void average(double[] left, double[] right, double nx, double ny, double[] mean) {
        double rootL = Math.sqrt(left[DEPTH]);
        double rootR = Math.sqrt(right[DEPTH]);
        mean[DEPTH] = (left[DEPTH] + right[DEPTH]) / 2;
        double scale = mean[DEPTH] / (rootL + rootR + Double.MIN_NORMAL);
        for (int v = U; v < unknowns; v++) {
            mean[v] = scale * (rootL * perDepth(left, v) + rootR * perDepth(right, v));
        }
    }

    /** The bed pushes with g h times its slope. */
    @Override
    public void matrix(double[] state, double nx, double ny, double[][] matrix) {
        for (double[] row : matrix) {
            Arrays.fill(row, 0);
        }
        matrix[U][unknowns] = gravity * state[DEPTH];
    }
}
