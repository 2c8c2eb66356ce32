package io.polyflux.flux;

import static io.polyflux.flux.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.kernel.Kernels;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The properties of every flux for every system that it suits, on seeded random states. */
class FluxTest {
    private static final int TRIES = 200;
    private static final double ROUND_OFF = 1e-11;
    private static final List<Solver> SOLVERS =
            Specimen.all().stream().flatMap(Specimen::solvers).toList();

    private static void forAll(Predicate<Solver> which, BiConsumer<Solver, Random> property) {
        List<Solver> solvers = SOLVERS.stream().filter(which).toList();
        assertThat(solvers).isNotEmpty();
        for (Solver solver : solvers) {
            Random random = new Random(1);
            try {
                IntStream.range(0, TRIES).forEach(k -> property.accept(solver, random));
            } catch (AssertionError failure) {
                throw new AssertionError(solver + ": " + failure.getMessage(), failure);
            }
        }
    }

    private static void assertBothFeel(Solver solver, double[] left, double[] right, double[] fluxL, double[] fluxR) {
        Solver.Felt felt = solver.solve(left, right, 0);
        assertClose(felt.left(), fluxL, ROUND_OFF, "left");
        assertClose(felt.right(), fluxR, ROUND_OFF, "right");
    }

    @Test
    void equalStatesGiveThePhysicalFlux() {
        forAll(solver -> true, (solver, random) -> {
            double[] state = solver.specimen.draw(random);
            double angle = random.nextDouble(7);
            Solver.Felt felt = solver.solve(state, state, angle);
            assertClose(felt.left(), solver.physicalFlux(state, angle), ROUND_OFF, "left");
            assertClose(felt.right(), felt.left(), ROUND_OFF, "right");
        });
    }

    @Test
    void swappingTheSidesAndTheNormalReversesTheFlux() {
        forAll(solver -> true, (solver, random) -> {
            Specimen system = solver.specimen;
            double[] left = system.draw(random);
            double[] right = system.draw(random);
            double angle = random.nextDouble(7);
            Solver.Felt forth = solver.solve(left, right, angle);
            Solver.Felt back = solver.solve(system.reversed(right), system.reversed(left), angle + Math.PI);
            assertClose(negated(system.reversed(back.right())), forth.left(), 1e-9, "left");
            assertClose(negated(system.reversed(back.left())), forth.right(), 1e-9, "right");
        });
    }

    private static double[] negated(double[] values) {
        return Arrays.stream(values).map(value -> -value).toArray();
    }

    @Test
    void whatLeavesOneCellEntersTheOtherUnlessAProductActs() {
        forAll(solver -> true, (solver, random) -> {
            Solver.Felt felt = solver.solve(solver.specimen.draw(random), solver.specimen.draw(random), 1);
            int conserved = solver.specimen.system().product().isPresent() ? 1 : felt.left().length;
            assertThat(Arrays.mismatch(felt.left(), 0, conserved, felt.right(), 0, conserved))
                    .isNegative();
        });
    }

    @Test
    void inItsOwnFrameAFaceDoesNotKnowItsDirection() {
        forAll(solver -> solver.specimen.invariant(), (solver, random) -> {
            double[] left = solver.specimen.draw(random);
            double[] right = solver.specimen.draw(random);
            double[] turned = solver.solve(left, right, random.nextDouble(7)).left();
            assertClose(turned, solver.solve(left, right, 0).left(), 1e-9, "turned");
        });
    }

    @Test
    void vectorAndScalarTwinsAgreeToTheBit() {
        Set<FluxKind> twinned =
                EnumSet.of(FluxKind.RUSANOV, FluxKind.HLL, FluxKind.HLLC, FluxKind.GODUNOV, FluxKind.HLLEM);
        forAll(solver -> twinned.contains(solver.kind), (solver, random) -> {
            double[] left = solver.specimen.draw(random);
            double[] right = solver.specimen.draw(random);
            solver.use(Kernels.SIMD);
            Solver.Felt vector = solver.solve(left, right, 1);
            solver.use(Kernels.SCALAR);
            Solver.Felt scalar = solver.solve(left, right, 1);
            assertThat(new double[][] {vector.left(), vector.right()})
                    .isDeepEqualTo(new double[][] {scalar.left(), scalar.right()});
        });
    }

    @Test
    void upwindFluxesTakeTheLeftFluxInSupersonicFlow() {
        Set<FluxKind> centred = EnumSet.range(FluxKind.CENTRAL, FluxKind.RUSANOV);
        forAll(
                solver -> solver.specimen.system() == Specimen.GAS && !centred.contains(solver.kind),
                (solver, random) -> {
                    double[] left = {1 + random.nextDouble(), 20, random.nextDouble(), 1};
                    double[] right = {1 + random.nextDouble(), 20.1, 0.5, 1 + random.nextDouble()};
                    boolean approximate = solver.kind == FluxKind.OSHER
                            || solver.options.entropyFix() == EntropyFix.LOCAL_LAX_FRIEDRICHS;
                    // Osher's flux has the error of its quadrature, and that fix adds viscosity to every wave.
                    double tolerance = approximate ? 5e-3 : ROUND_OFF;
                    assertClose(solver.solve(left, right, 0).left(), solver.physicalFlux(left, 0), tolerance, "flux");
                });
    }

    @Test
    void completeSolversKeepRestingContactsAndShear() {
        Set<FluxKind> complete = EnumSet.range(FluxKind.HLLEM, FluxKind.OSHER);
        complete.addAll(EnumSet.range(FluxKind.GODUNOV, FluxKind.TWO_SHOCK));
        Set<String> fluids = Set.of("euler", "water", "tracer", "isothermal", "isentropic");
        forAll(
                solver -> complete.contains(solver.kind) && fluids.contains(solver.specimen.name()),
                (solver, random) -> {
                    double[] left = solver.specimen.draw(random);
                    left[1] = 0;
                    double[] right = left.clone();
                    boolean gas = solver.specimen.system() == Specimen.GAS;
                    // Across shear, Osher's straight path passes through gas of a higher pressure.
                    right[2] += gas && solver.kind == FluxKind.OSHER ? 0 : random.nextGaussian();
                    if (gas) {
                        right[0] *= Math.exp(2 * random.nextGaussian());
                    }
                    assertBothFeel(solver, left, right, solver.physicalFlux(left, 0), solver.physicalFlux(left, 0));
                });
    }

    @Test
    void completeSolversAreExactForLinearSystems() {
        Set<FluxKind> complete = EnumSet.of(
                FluxKind.HLLEM,
                FluxKind.ROE,
                FluxKind.F_WAVE,
                FluxKind.OSHER,
                FluxKind.ENGQUIST_OSHER,
                FluxKind.STEGER_WARMING);
        List<Solver> exact = SOLVERS.stream()
                .filter(solver -> solver.kind == FluxKind.GODUNOV)
                .toList();
        forAll(
                solver -> complete.contains(solver.kind) && FluxNeed.isLinear(solver.specimen.system()),
                (solver, random) -> {
                    Solver godunov = exact.stream()
                            .filter(other -> other.specimen.equals(solver.specimen))
                            .findFirst()
                            .orElseThrow();
                    double[] left = solver.specimen.draw(random);
                    double[] right = solver.specimen.draw(random);
                    double angle = random.nextDouble(7);
                    assertClose(
                            solver.solve(left, right, angle).left(),
                            godunov.solve(left, right, angle).left(),
                            ROUND_OFF,
                            "flux");
                });
    }

    /** For Burgers, the flux is that of the left state's positive part plus that of the right's negative part. */
    @Test
    void engquistOsherHasItsClosedForm() {
        forAll(
                solver -> solver.kind == FluxKind.ENGQUIST_OSHER
                        && solver.specimen.name().equals("burgers"),
                (solver, random) -> {
                    double[] left = solver.specimen.draw(random);
                    double[] right = solver.specimen.draw(random);
                    double[] flux = {(Math.pow(Math.max(left[0], 0), 2) + Math.pow(Math.min(right[0], 0), 2)) / 2};
                    assertBothFeel(solver, left, right, flux, flux);
                });
    }

    @Test
    void eachSideOfStillWaterFeelsOnlyItsOwnPressure() {
        forAll(solver -> solver.specimen.system() == Specimen.WATER, (solver, random) -> {
            double bedL = random.nextGaussian();
            double bedR = random.nextGaussian();
            double[] left = {Math.max(0, 0.5 - bedL), 0, 0, Math.max(0.5, bedL)};
            double[] right = {Math.max(0, 0.5 - bedR), 0, 0, Math.max(0.5, bedR)};
            assertBothFeel(solver, left, right, solver.physicalFlux(left, 0), solver.physicalFlux(right, 0));
        });
    }

    @Test
    void noWaterLeavesADryCell() {
        forAll(solver -> solver.specimen.system() == Specimen.WATER, (solver, random) -> {
            double[] dry = {0, 0, 0, random.nextGaussian()};
            double[] flux = solver.solve(solver.specimen.draw(random), dry, 0).right();
            assertThat(flux[0]).isNotNegative();
            assertThat(flux[1] + flux[2]).isFinite();
        });
    }

    /** Along the segment, the integral of g h db is g times the mean depth times the step. */
    @Test
    void theFluctuationsAddUpToTheProductAlongTheSegment() {
        forAll(solver -> solver.options.balance() == Balance.PATH_CONSERVATIVE, (solver, random) -> {
            double[] left = solver.specimen.draw(random);
            double[] right = left.clone();
            double step = 0.2 * left[0] * random.nextDouble(-1, 1);
            right[0] *= random.nextDouble(0.8, 1.2);
            right[right.length - 1] += right[0] - left[0] + step;
            Solver.Felt felt = solver.solve(left, right, 0);
            double[] expected = felt.right().clone();
            expected[1] += 9.81 * (left[0] + right[0]) / 2 * step;
            assertClose(felt.left(), expected, ROUND_OFF, "left");
        });
    }
}
