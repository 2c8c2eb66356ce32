package io.polyflux.simulation;

import static io.polyflux.simulation.Problems.ZERO;
import static io.polyflux.simulation.Problems.largestDifference;
import static io.polyflux.simulation.Problems.values;
import static io.polyflux.simulation.Problems.water;
import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.flux.Balance;
import io.polyflux.flux.Boundary;
import io.polyflux.flux.EntropyFix;
import io.polyflux.flux.FluxKind;
import io.polyflux.flux.FluxOptions;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.GivenState;
import io.polyflux.physics.StateField;
import io.polyflux.physics.Wall;
import io.polyflux.physics.water.ShallowWater;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Skipping what is at rest changes nothing but round-off. */
class StillWaterTest {
    private static final FluxOptions SKIPPING =
            new FluxOptions(EntropyFix.HARTEN_HYMAN, Balance.HYDROSTATIC, true, true);
    private static final Mesh MESH = TestMeshes.TRIANGLES.box(400, 8, 400, 8);

    /** A bumpy lake at level 10 in the middle of a channel, and dry land at its end. */
    private static final ShallowWater WATER =
            water(MESH, (cell, x, y, t) -> 9 + 0.3 * Math.sin(x / 7) + Math.max(0, x - 300) / 10);

    private static double[] depths(Problem problem, Numerics numerics) {
        try (Simulation simulation = new Simulation(problem, numerics, 2)) {
            // Equal steps, since still water reports its signals a little differently.
            for (int step = 1; step <= 400; step++) {
                simulation.advanceTo(step * 0.04);
            }
            assertThat(simulation.massError()).isLessThan(1e-13);
            if (numerics.fluxOptions().skipsStill()) {
                assertThat(simulation.valueAt("u", MESH.cellAt(250.3, 4.1).orElseThrow()))
                        .isZero();
            }
            return values(simulation, "depth");
        }
    }

    private static void assertSameAsSolvingAll(Problem problem, Method method) {
        Numerics numerics = Numerics.defaults(method).with(FluxKind.HLL);
        assertThat(largestDifference(depths(problem, numerics), depths(problem, numerics.with(SKIPPING))))
                .isLessThan(1e-10);
    }

    @ParameterizedTest
    @EnumSource(names = {"FIRST_ORDER", "MUSCL"})
    void aWaveWakesTheLake(Method method) {
        StateField hump = WATER.stateFromSurface(Problems.jump(40, 10.5, 10), ZERO, ZERO);
        assertSameAsSolvingAll(Problems.walled(MESH, WATER, hump), method);
    }

    @Tag("validation")
    @Test
    void soItDoesUnderWeno() {
        aWaveWakesTheLake(Method.CWENO);
    }

    @Test
    void aBoundaryWakesTheLake() {
        StateField tide = WATER.stateFromSurface((cell, x, y, t) -> x < 1 && t > 2 ? 10.5 : 10, ZERO, ZERO);
        int[] walls = Stream.of("right", "bottom", "top")
                .flatMapToInt(name -> Arrays.stream(MESH.boundaries().get(name)))
                .toArray();
        List<Boundary> boundaries = List.of(
                new Boundary(MESH.boundaries().get("left"), new GivenState(tide)), new Boundary(walls, new Wall()));
        assertSameAsSolvingAll(new Problem(MESH, WATER, tide, boundaries), Method.MUSCL);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0, 9, true",
        "0, 0, 10, true",
        "0, 0, 9.5, false",
        "1, 1e-300, 9, false",
        "1.000000000000002, 0, 9, false"
    })
    void onlyLevelWaterAtRestIsStill(double depth, double discharge, double bed, boolean still) {
        double[][] cells = {{depth, 2}, {0, 0}, {discharge, 0}, {bed, 8}};
        assertThat(WATER.skippingStill().stillness().orElseThrow().isStill(cells, 2))
                .isEqualTo(still);
    }
}
