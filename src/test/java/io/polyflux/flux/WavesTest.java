package io.polyflux.flux;

import static io.polyflux.flux.Close.assertClose;

import io.polyflux.physics.Eigenstructure;
import io.polyflux.physics.Equations;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds what each system says about its waves to its flux, on seeded random states. */
class WavesTest {
    private static final int TRIES = 100;

    private final Random random = new Random(2);

    static List<Specimen> systems() {
        return Specimen.all();
    }

    static Stream<Specimen> systemsWithARoeAverage() {
        return Specimen.all().stream()
                .filter(specimen -> specimen.system().roeAverage().isPresent());
    }

    /** A system's waves at one state. */
    private static final class Split {
        final Equations system;
        final Eigenstructure waves;
        final int count;
        final double[] state;
        final double nx;
        final double ny;
        final double[] speeds;
        final double[][] right;
        final double[][] left;

        Split(Equations system, double[] state, double angle) {
            this.system = system;
            this.state = state;
            waves = system.eigenstructure().orElseThrow();
            count = system.unknownCount();
            nx = Math.cos(angle);
            ny = Math.sin(angle);
            speeds = speeds(state);
            right = new double[count][count];
            left = new double[count][count];
            waves.eigenvectors(state, nx, ny, right, left);
        }

        double[] vector(IntToDoubleFunction entry) {
            return IntStream.range(0, count).mapToDouble(entry).toArray();
        }

        double sum(IntToDoubleFunction term) {
            return IntStream.range(0, count).mapToDouble(term).sum();
        }

        double[] speeds(double[] at) {
            double[] result = new double[count];
            waves.eigenvalues(at, nx, ny, result);
            return result;
        }

        double[] flux(double[] at) {
            double[] result = new double[count];
            system.pointFlux().orElseThrow().flux(at, nx, ny, result);
            return result;
        }

        double[] timesA(double[] q) {
            return vector(v -> sum(k -> right[v][k] * speeds[k] * sum(j -> left[k][j] * q[j])));
        }

        /** The state moved along an eigenvector. */
        double[] moved(int wave, double distance) {
            double[] result = state.clone();
            for (int v = 0; v < count; v++) {
                result[v] += distance * right[v][wave];
            }
            return result;
        }
    }

    private Split draw(Specimen specimen) {
        return new Split(specimen.system(), specimen.conserved(specimen.draw(random)), random.nextDouble(7));
    }

    @ParameterizedTest
    @MethodSource("systems")
    void theEigenvectorsAreThoseOfTheFlux(Specimen specimen) {
        for (int n = 0; n < TRIES; n++) {
            Split at = draw(specimen);
            for (int wave = 0; wave < at.count; wave++) {
                int k = wave;
                double step = 1e-5 * Math.abs(at.state[0]);
                double[] ahead = at.flux(at.moved(k, step));
                double[] behind = at.flux(at.moved(k, -step));
                double[] derivative = at.vector(v -> (ahead[v] - behind[v]) / (2 * step));
                assertClose(derivative, at.vector(v -> at.speeds[k] * at.right[v][k]), 1e-6, "A r");
                double[] product = at.vector(j -> at.sum(v -> at.left[j][v] * at.right[v][k]));
                assertClose(product, at.vector(j -> j == k ? 1 : 0), 1e-10, "L r");
                if (at.waves.linearlyDegenerate(k)) {
                    double[] further = {at.speeds(at.moved(k, 1e3 * step))[k]};
                    assertClose(further, new double[] {at.speeds[k]}, 1e-10, "speed along the wave");
                }
            }
            if (at.waves.homogeneous()) {
                assertClose(at.timesA(at.state), at.flux(at.state), 1e-10, "A q");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("systemsWithARoeAverage")
    void roesMatrixTurnsTheJumpIntoThatOfTheFlux(Specimen specimen) {
        for (int n = 0; n < TRIES; n++) {
            double[] left = specimen.conserved(specimen.draw(random));
            double[] right = left.clone();
            int count = specimen.system().unknownCount();
            System.arraycopy(specimen.conserved(specimen.draw(random)), 0, right, 0, count);
            double angle = random.nextDouble(7);
            double[] mean = left.clone();
            specimen.system().roeAverage().orElseThrow().average(left, right, Math.cos(angle), Math.sin(angle), mean);
            Split roe = new Split(specimen.system(), mean, angle);
            double[] jump = roe.vector(v -> right[v] - left[v]);
            assertClose(roe.timesA(jump), roe.vector(v -> roe.flux(right)[v] - roe.flux(left)[v]), 1e-10, "A dq");
        }
    }
}
