package io.polyflux.flux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.field.Field;
import io.polyflux.kernel.Batch;
import io.polyflux.kernel.Kernels;
import io.polyflux.patch.Faces;
import io.polyflux.physics.Equations;
import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.gas.Euler;
import io.polyflux.physics.water.ShallowWater;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

/** The properties of every flux for both systems, on seeded random states. */
class FluxTest {
    private static final List<Equations> SYSTEMS =
            List.of(new ShallowWater(9.81, 1e-10, Field.constant(0)), new Euler(1.4));
    private static final int COUNT = 21;

    private static double[][] randomStates(Random random, double drift) {
        double[][] states = Batch.rows(4);
        for (int i = 0; i < COUNT; i++) {
            states[0][i] = Math.exp(2 * random.nextGaussian());
            states[1][i] = drift + 3 * random.nextGaussian();
            states[2][i] = 3 * random.nextGaussian();
            states[3][i] = states[0][i] * Math.exp(random.nextGaussian());
        }
        return states;
    }

    private static double[][] solve(
            Equations system, FluxKind kind, Kernels kernels, double[][] left, double[][] right) {
        FaceBatch batch = new FaceBatch(system);
        double[] none = new double[0];
        batch.moveTo(new Faces(Faces.INTERIOR, new int[COUNT], new int[COUNT], none, none, none, List.of()), 0, 0);
        for (int v = 0; v < left.length; v++) {
            System.arraycopy(left[v], 0, batch.left().primitive()[v], 0, COUNT);
            System.arraycopy(right[v], 0, batch.right().primitive()[v], 0, COUNT);
        }
        kind.solver(system.faceKernels(kernels), kernels).solve(batch);
        return Arrays.stream(batch.flux()).map(row -> Arrays.copyOf(row, COUNT)).toArray(double[][]::new);
    }

    private static double[][] physicalFlux(Equations system, double[][] states) {
        double[][] flux = Batch.rows(system.unknownCount());
        system.faceKernels(Kernels.SCALAR).physicalFlux(states, Batch.rows(flux.length), flux, COUNT);
        return flux;
    }

    /** The states as seen with the normal reversed. */
    private static double[][] reversed(double[][] states) {
        double[][] copy = states.clone();
        copy[1] = Arrays.stream(states[1]).map(u -> -u).toArray();
        copy[2] = Arrays.stream(states[2]).map(v -> -v).toArray();
        return copy;
    }

    private static void assertClose(double[][] actual, double[][] expected, double sign) {
        for (int v = 0; v < actual.length; v++) {
            for (int i = 0; i < COUNT; i++) {
                assertThat(sign * actual[v][i])
                        .isCloseTo(expected[v][i], within(1e-10 * (1 + Math.abs(expected[v][i]))));
            }
        }
    }

    @Property(seed = "1", tries = 60)
    void equalStatesGiveThePhysicalFlux(@ForAll FluxKind kind, @ForAll long seed) {
        double[][] states = randomStates(new Random(seed), 0);
        for (Equations system : SYSTEMS) {
            assertClose(solve(system, kind, Kernels.SCALAR, states, states), physicalFlux(system, states), 1);
        }
    }

    @Property(seed = "2", tries = 60)
    void whatLeavesOneCellEntersTheOther(@ForAll FluxKind kind, @ForAll long seed) {
        Random random = new Random(seed);
        double[][] left = randomStates(random, 0);
        double[][] right = randomStates(random, 0);
        for (Equations system : SYSTEMS) {
            double[][] backwards = reversed(solve(system, kind, Kernels.SCALAR, reversed(right), reversed(left)));
            assertClose(backwards, solve(system, kind, Kernels.SCALAR, left, right), -1);
        }
    }

    @Property(seed = "3", tries = 60)
    void vectorAndScalarTwinsAgreeToTheBit(
            @ForAll FluxKind kind, @ForAll long seed, @ForAll @DoubleRange(min = -10, max = 10) double drift) {
        Random random = new Random(seed);
        double[][] left = randomStates(random, drift);
        double[][] right = randomStates(random, drift);
        for (Equations system : SYSTEMS) {
            assertThat(solve(system, kind, Kernels.SIMD, left, right))
                    .isDeepEqualTo(solve(system, kind, Kernels.SCALAR, left, right));
        }
    }

    @Property(seed = "4", tries = 30)
    void hllAndHllcAreUpwindInSupersonicFlow(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] left = randomStates(random, 500);
        double[][] right = randomStates(random, 500);
        for (Equations system : SYSTEMS) {
            assertClose(solve(system, FluxKind.HLL, Kernels.SCALAR, left, right), physicalFlux(system, left), 1);
            assertClose(solve(system, FluxKind.HLLC, Kernels.SCALAR, left, right), physicalFlux(system, left), 1);
        }
    }

    @Property(seed = "5", tries = 30)
    void hllcKeepsARestingShearLayer(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] left = randomStates(random, 0);
        Arrays.fill(left[1], 0);
        double[][] right = left.clone();
        right[2] = randomStates(random, 0)[2];
        for (Equations system : SYSTEMS) {
            assertClose(solve(system, FluxKind.HLLC, Kernels.SCALAR, left, right), physicalFlux(system, left), 1);
        }
    }
}
