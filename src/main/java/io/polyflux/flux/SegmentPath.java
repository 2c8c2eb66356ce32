package io.polyflux.flux;

import io.polyflux.basis.LineRule;
import io.polyflux.physics.Equations;
import io.polyflux.physics.NonConservativeProduct;
import java.util.Arrays;
import java.util.Optional;

/**
 * The straight path between the states of a face, which gives a non-conservative product its meaning at a jump (Dal
 * Maso, LeFloch and Murat 1995).
 */
final class SegmentPath {
    static final LineRule RULE = LineRule.ofDegree(5);

    /** Below this fraction of the fastest speed, a wave is near resonance with the fixed data. */
    private static final double RESONANT = 0.25;

    private final NonConservativeProduct product;
    private final Optional<Waves> waves;
    private final double[] state;
    private final double[][] matrix;

    SegmentPath(Equations system) {
        product = system.product().orElseThrow();
        waves = system.eigenstructure().map(present -> new Waves(system));
        state = PointFace.newState(system);
        matrix = new double[system.unknownCount()][state.length];
    }

    /** Sets the face's product, the push of its fixed data, and its free jump. */
    void integrate(PointFace face) {
        Arrays.fill(face.product, 0);
        Arrays.fill(face.dataPush, 0);
        for (int g = 0; g < RULE.size(); g++) {
            moveTo(face, RULE.point(g));
            addUnknownsPart(RULE.weight(g), face.jump, face.product);
            addDataPart(RULE.weight(g), face.jump, face.dataPush);
        }
        boolean pushed = false;
        for (int v = 0; v < face.unknowns; v++) {
            face.product[v] += face.dataPush[v];
            pushed |= face.dataPush[v] != 0;
        }
        if (pushed && waves.isPresent()) {
            removeStandingWave(face, waves.get());
        }
    }

    /**
     * A steady state has A jump + push = 0, so viscosity must act on jump + push / A alone (Castro, Pardo, Parés and
     * Toro 2010). For still water that is the jump in the surface. Towards resonance, 1 / speed gives way to a line
     * through zero.
     */
    private static void removeStandingWave(PointFace face, Waves mean) {
        mean.speedsAlong(face, 0.5);
        mean.findVectors(face);
        double least = RESONANT * mean.radius();
        for (int k = 0; k < mean.count; k++) {
            double speed = mean.speeds[k];
            double inverse = speed / (Math.max(speed * speed, least * least) + Double.MIN_NORMAL);
            mean.add(k, inverse * mean.strength(k, face.dataPush), face.freeJump);
        }
    }

    /** Evaluates the matrix at a fraction {@code s} of the path. */
    void moveTo(PointFace face, double s) {
        face.along(s, state);
        product.matrix(state, face.nx, face.ny, matrix);
    }

    void addUnknownsPart(double weight, double[] vector, double[] sum) {
        add(0, matrix.length, weight, vector, sum);
    }

    void addDataPart(double weight, double[] vector, double[] sum) {
        add(matrix.length, state.length, weight, vector, sum);
    }

    private void add(int fromColumn, int toColumn, double weight, double[] vector, double[] sum) {
        for (int v = 0; v < matrix.length; v++) {
            for (int k = fromColumn; k < toColumn; k++) {
                sum[v] += weight * matrix[v][k] * vector[k];
            }
        }
    }
}
