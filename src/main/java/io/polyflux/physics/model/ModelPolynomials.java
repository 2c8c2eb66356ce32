package io.polyflux.physics.model;

import io.polyflux.kernel.Batch;
import io.polyflux.physics.PolynomialKernels;
import io.polyflux.physics.WaveBasis;
import java.util.Arrays;

/** A model's work on polynomials, whose variables are those of a state. For one thread. */
final class ModelPolynomials implements PolynomialKernels {
    /** Eigenvectors whose inverse is larger than this have all but merged, and would amplify any change. */
    private static final double MOST_SQUARED_INVERSE = 1e8;

    private final Model model;
    private final Scales scales;
    private final ModelWaves waves;
    private final Admission admission;
    private final int[] vectors;
    private final double[] state;
    private final double[] offset;
    private final double[][] right;
    private final double[][] left;

    ModelPolynomials(Model model, ModelWaves waves, Scales scales) {
        this.model = model;
        this.waves = waves;
        this.scales = scales;
        admission = new Admission(model, scales);
        vectors = model.vectors();
        state = new double[model.size()];
        offset = new double[model.size()];
        right = new double[model.unknowns()][model.unknowns()];
        left = new double[right.length][right.length];
    }

    @Override
    public void toBalanced(double[][] conserved, double[][] balanced, int count) {
        Rows.copy(conserved, balanced, count);
    }

    @Override
    public void toPrimitive(double[][] states, int count) {
        // They are the same.
    }

    @Override
    public void toConserved(double[] balanced, double[] conserved) {
        System.arraycopy(balanced, 0, conserved, 0, balanced.length);
    }

    @Override
    public double emptiness() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public void scales(double[][] mean, double[][] sizes, int count) {
        for (int v = 0; v < sizes.length; v++) {
            Arrays.fill(sizes[v], 0, count, scales.of(v));
        }
    }

    /** Without eigenvectors, and for the coefficients, each variable is a wave of its own. */
    @Override
    public void characteristics(double[][] mean, WaveBasis basis, int count) {
        for (int v = 0; v < state.length; v++) {
            for (int wave = 0; wave < state.length; wave++) {
                Arrays.fill(basis.left()[wave][v], 0, count, wave == v ? 1 / scales.of(v) : 0);
                Arrays.fill(basis.right()[v][wave], 0, count, wave == v ? scales.of(v) : 0);
            }
        }
        for (int i = 0; i < count; i++) {
            for (int v : vectors) {
                turn(basis, v, i);
            }
            if (model.hasWaves() && right.length > 1 && decompose(mean, basis, i)) {
                for (int v = 0; v < right.length; v++) {
                    Rows.set(left[v], basis.left()[v], i);
                    Rows.set(right[v], basis.right()[v], i);
                }
            }
        }
    }

    private void turn(WaveBasis basis, int v, int i) {
        double scale = scales.of(v);
        double x = basis.directionX()[i];
        double y = basis.directionY()[i];
        for (int entry = 0; entry < 4; entry++) {
            double rotation = entry == 1 ? y : entry == 2 ? -y : x;
            basis.left()[v + entry / 2][v + entry % 2][i] = rotation / scale;
            basis.right()[v + entry % 2][v + entry / 2][i] = rotation * scale;
        }
    }

    /** Finds eigenvectors of unit length in scaled variables, and returns whether they are fit for use. */
    private boolean decompose(double[][] mean, WaveBasis basis, int i) {
        Rows.get(mean, i, state);
        waves.eigenvectors(state, basis.directionX()[i], basis.directionY()[i], right, left);
        double squaredInverse = 0;
        for (int wave = 0; wave < right.length; wave++) {
            double squared = 0;
            for (int v = 0; v < right.length; v++) {
                double entry = right[v][wave] / scales.of(v);
                squared += entry * entry;
            }
            double length = Math.sqrt(squared);
            double perLength = 1 / length;
            for (int v = 0; v < right.length; v++) {
                right[v][wave] *= perLength;
                left[wave][v] *= length;
                double entry = left[wave][v] * scales.of(v);
                squaredInverse += entry * entry;
            }
        }
        return squaredInverse < MOST_SQUARED_INVERSE;
    }

    @Override
    public void confine(double[][] mean, double[][] deviation, int points, int count, double[] share) {
        Arrays.fill(share, 0, count, 1);
        int stride = Batch.padded(count);
        for (int i = 0; i < count && model.constrained(); i++) {
            Rows.get(mean, i, state);
            admission.moveTo(state);
            for (int at = i; at < points * stride; at += stride) {
                Rows.get(deviation, at, offset);
                share[i] = admission.share(state, offset, share[i]);
            }
        }
    }
}
