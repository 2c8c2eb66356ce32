package io.polyflux.flux;

import io.polyflux.physics.Eigenstructure;
import io.polyflux.physics.Equations;
import io.polyflux.physics.RoeAverage;
import java.util.Optional;

/** A system linearised about one state of a face, which splits any vector into waves. */
final class Waves {
    final int count;
    final double[] state;
    final double[] speeds;

    private final Eigenstructure system;
    private final Optional<RoeAverage> roe;
    private final double[][] right;
    private final double[][] left;
    private final double[] flux = new double[1];

    Waves(Equations equations) {
        system = equations.eigenstructure().orElseThrow();
        roe = equations.roeAverage();
        count = equations.unknownCount();
        state = PointFace.newState(equations);
        speeds = new double[count];
        right = new double[count][count];
        left = new double[count][count];
    }

    /** Sets the speeds at a fraction {@code s} of the way from the left state to the right. */
    void speedsAlong(PointFace face, double s) {
        face.along(s, state);
        findSpeeds(face);
    }

    /** Sets the speeds of Roe's matrix, or those of the mean state if the system has none. */
    void speedsBetween(PointFace face) {
        face.along(0.5, state);
        if (roe.isPresent()) {
            roe.get().average(face.left, face.right, face.nx, face.ny, state);
        }
        findSpeeds(face);
        if (count == 1 && face.jump[0] != 0) {
            double rise = scalarFlux(face, face.right[0]) - scalarFlux(face, face.left[0]);
            speeds[0] = (rise + face.product[0] - face.dataPush[0]) / face.jump[0];
        }
    }

    /** For a single law: the flux of a value, with the fixed data of the current state. */
    double scalarFlux(PointFace face, double value) {
        double kept = state[0];
        state[0] = value;
        face.physics.flux(state, face.nx, face.ny, flux);
        state[0] = kept;
        return flux[0];
    }

    void findSpeeds(PointFace face) {
        system.eigenvalues(state, face.nx, face.ny, speeds);
    }

    /** Must follow the speeds, and precede {@link #strength} and {@link #add}. */
    void findVectors(PointFace face) {
        system.eigenvectors(state, face.nx, face.ny, right, left);
    }

    boolean linearlyDegenerate(int wave) {
        return system.linearlyDegenerate(wave);
    }

    /** How much of one wave there is in the unknowns of a vector. */
    double strength(int wave, double[] vector) {
        double sum = 0;
        for (int v = 0; v < count; v++) {
            sum += left[wave][v] * vector[v];
        }
        return sum;
    }

    void add(int wave, double strength, double[] vector) {
        for (int v = 0; v < count; v++) {
            vector[v] += strength * right[v][wave];
        }
    }

    double slowest() {
        double least = speeds[0];
        for (int k = 1; k < count; k++) {
            least = Math.min(least, speeds[k]);
        }
        return least;
    }

    double fastest() {
        double most = speeds[0];
        for (int k = 1; k < count; k++) {
            most = Math.max(most, speeds[k]);
        }
        return most;
    }

    /** The largest magnitude of any speed. */
    double radius() {
        return Math.max(-slowest(), fastest());
    }
}
