package io.polyflux.physics.systems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

class MatrixSystemTest {
    private final Random random = new Random(6);

    private static MatrixSystem system(double[][] a, double[][] b) {
        return new MatrixSystem(
                IntStream.range(0, a.length).mapToObj(v -> "q" + v).toList(), Map.of(), a, b);
    }

    /** Small whole entries give many repeated eigenvalues. */
    private RealMatrix symmetric(int size) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            matrix.setEntry(i, random.nextInt(size), random.nextInt(3) - 1);
        }
        return matrix.add(matrix.transpose());
    }

    @Test
    void aSymmetricPairInOtherVariablesAndUnitsKeepsItsWaves() {
        for (int trial = 0; trial < 60; trial++) {
            int size = 1 + trial % 6;
            RealMatrix a = symmetric(size);
            RealMatrix b = symmetric(size);
            RealMatrix mixing = MatrixUtils.createRealIdentityMatrix(size);
            for (int i = 0; i < size && trial % 12 < 6; i++) {
                mixing.addToEntry(i, random.nextInt(size), 0.4 * random.nextDouble());
            }
            double[] units = random.doubles(size, -6, 6)
                    .map(power -> Math.pow(10, power))
                    .toArray();
            RealMatrix change = MatrixUtils.createRealDiagonalMatrix(units).multiply(mixing);
            RealMatrix back = MatrixUtils.inverse(mixing)
                    .multiply(MatrixUtils.createRealDiagonalMatrix(
                            Arrays.stream(units).map(unit -> 1 / unit).toArray()));
            MatrixSystem system = system(
                    change.multiply(a).multiply(back).getData(),
                    change.multiply(b).multiply(back).getData());
            for (double angle : random.doubles(20, 0, 7).toArray()) {
                double nx = Math.cos(angle);
                double ny = Math.sin(angle);
                check(system, nx, ny, a.scalarMultiply(nx).add(b.scalarMultiply(ny)), back);
            }
        }
    }

    private static void check(MatrixSystem system, double nx, double ny, RealMatrix plain, RealMatrix back) {
        double[] speeds = new double[plain.getRowDimension()];
        double[][] vectors = new double[speeds.length][speeds.length];
        system.waves(speeds, nx, ny, speeds, vectors);
        double[] expected = Arrays.stream(new EigenDecomposition(plain).getRealEigenvalues())
                .sorted()
                .toArray();
        assertThat(speeds).containsExactly(expected, within(1e-10));
        assertThat(system.fastestWave(speeds, nx, ny) - expected[speeds.length - 1])
                .isBetween(-1e-10, 0.1);
        for (int wave = 0; wave < speeds.length; wave++) {
            RealVector vector =
                    MatrixUtils.createRealVector(back.operate(vectors[wave])).unitVector();
            assertThat(plain.operate(vector).getDistance(vector.mapMultiply(speeds[wave])))
                    .isLessThan(1e-8);
        }
    }

    @Test
    void twoHyperbolicMatricesNeedNotMakeAHyperbolicSystem() {
        double[][] a = {{0, 1}, {4, 0}};
        double[][] b = {{0, 4}, {1, 0}};
        assertThatThrownBy(() -> system(a, b)).hasMessageContaining("not hyperbolic");
    }

    @Test
    void aWeakCouplingCanStillLackAnEigenvector() {
        assertThatThrownBy(() -> system(new double[][] {{1, 1e-12}, {0, 1}}, new double[2][2]))
                .hasMessageContaining("not hyperbolic");
    }
}
