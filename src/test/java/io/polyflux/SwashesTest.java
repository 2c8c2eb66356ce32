package io.polyflux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.casefile.Case;
import io.polyflux.casefile.CaseFile;
import io.polyflux.field.Field;
import io.polyflux.field.io.Table;
import io.polyflux.mesh.Mesh;
import io.polyflux.simulation.Simulation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cases of SWASHES (Delestre et al. 2013), run from their files in {@code validation/swashes}. */
@Tag("validation")
class SwashesTest {
    /** A captured jump spoils the discharge in this many cells on either side. */
    private static final int JUMP_CELLS = 4;

    /** The mean error in depth, and the largest relative error in any section's discharge away from a jump. */
    private record Errors(double depth, double discharge) {}

    @ParameterizedTest
    @CsvSource({
        "bump-at-rest, bump_emerged_rest, 0",
        "bump-subcritical, bump_subcritical, 0",
        "bump-transcritical, bump_transcritical, 0",
        "bump-shock, bump_transcritical_shock, 0",
        "macdonald-subcritical, macdonald_subcritical, 0",
        "macdonald-supercritical, macdonald_supercritical, 0",
        "macdonald-jump, macdonald_jump, 0",
        "macdonald-rain-subcritical, macdonald_rain_subcritical, 0",
        "macdonald-rain-supercritical, macdonald_rain_supercritical, 0",
        "stoker, dambreak_stoker, 6",
        "ritter, dambreak_ritter, 6",
        "thacker-planar, thacker_planar_3.25periods, 14.578530",
        "thacker-radial, thacker_radial_3.25periods, 7.289265"
    })
    void theCaseFileStatesTheTabulatedSolution(String name, String tableName, double time) {
        Table table = Table.read(
                Path.of(System.getProperty("polyflux.shared"), "data/swashes/recomputed", tableName + ".csv"));
        Case setup = read(name, List.of());
        boolean plane = name.startsWith("thacker");
        double[] x = table.numbers(0);
        double[] y = plane ? table.numbers(1) : new double[x.length];
        double[] depth = table.numbers(plane ? 2 : 1);
        double[] bed = table.numbers(plane ? 5 : 3);
        Field givenBed = setup.problem().equations().fixedData().get(0);
        for (int row = 0; row < x.length; row++) {
            assertThat(setup.exact().get("depth").at(0, x[row], y[row], time)).isCloseTo(depth[row], within(1e-7));
            assertThat(givenBed.at(0, x[row], y[row], 0)).isCloseTo(bed[row], within(1e-7));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "macdonald-subcritical, 1.8,",
        "macdonald-supercritical, 1.8,",
        "macdonald-rain-subcritical, 1.8,",
        "macdonald-rain-supercritical, 1.8,",
        "macdonald-jump, 0.5, 500",
        "bump-subcritical, 0.5,",
        "bump-transcritical, 0.5,",
        "bump-shock, 0.5, 11.665618"
    })
    void aSteadyFlowConvergesAndKeepsItsDischarge(String name, double order, Double jump) {
        double place = jump == null ? Double.NEGATIVE_INFINITY : jump;
        for (String shape : List.of("quads", "triangles")) {
            boolean strip = shape.equals("quads");
            Errors coarse = run(name, place, mesh(shape, strip ? 100 : 50, strip ? 1 : 2));
            Errors fine = run(name, place, mesh(shape, strip ? 400 : 100, strip ? 1 : 4));
            assertThat(order(coarse, fine, strip ? 4 : 2)).as(shape).isGreaterThan(order);
            assertThat(fine.discharge()).as(shape).isLessThan(0.01);
        }
    }

    @ParameterizedTest
    @CsvSource({"stoker, 50, 2", "ritter, 50, 2", "thacker-planar, 40, 40", "thacker-radial, 40, 40"})
    void anUnsteadyFlowConverges(String name, int nx, int ny) {
        for (String shape : List.of("quads", "triangles")) {
            Errors coarse = run(name, 0, mesh(shape, nx, ny));
            Errors fine = run(name, 0, mesh(shape, 2 * nx, 2 * ny));
            assertThat(order(coarse, fine, 2)).as(shape).isGreaterThan(0.5);
        }
    }

    @Test
    void theLakeRoundTheBumpStaysAtRest() {
        Case setup = read("bump-at-rest", mesh("triangles", 100, 4));
        try (Simulation simulation = finished(setup)) {
            assertThat(simulation.error("hu", setup.exact().get("hu")).linf()).isLessThan(1e-14);
        }
    }

    @ParameterizedTest
    @CsvSource({"macdonald-subcritical", "macdonald-supercritical"})
    void theBoundariesLetWenoKeepItsOrder(String name) {
        Errors coarse = run(name, 0, mesh("triangles", 50, 2, "scheme.method=weno"));
        Errors fine = run(name, 0, mesh("triangles", 100, 4, "scheme.method=weno"));
        assertThat(order(coarse, fine, 2)).isGreaterThan(2.5);
    }

    private static double order(Errors coarse, Errors fine, double refinement) {
        return Math.log(coarse.depth() / fine.depth()) / Math.log(refinement);
    }

    private static List<String> mesh(String shape, int nx, int ny, String... others) {
        List<String> overrides = new ArrayList<>(List.of(others));
        overrides.add("mesh.rectangle.shape=" + shape);
        overrides.add("mesh.rectangle.cells=[" + nx + ", " + ny + "]");
        return overrides;
    }

    private static Case read(String name, List<String> overrides) {
        return new CaseFile(Path.of("validation/swashes", name + ".toml"), overrides).read();
    }

    private static Simulation finished(Case setup) {
        Simulation simulation = new Simulation(setup.problem(), setup.numerics(), 1);
        simulation.advanceTo(setup.schedule().end());
        assertThat(simulation.massError()).isLessThan(1e-11);
        assertThat(simulation.watch().orElseThrow().warnings()).isEmpty();
        return simulation;
    }

    private static Errors run(String name, double jump, List<String> overrides) {
        Case setup = read(name, overrides);
        try (Simulation simulation = finished(setup)) {
            Errors errors = new Errors(
                    simulation.error("depth", setup.exact().get("depth")).l1(),
                    setup.exact().containsKey("hu") ? dischargeError(setup, simulation, jump) : Double.NaN);
            // The figures of docs/validation.md.
            System.out.println(name + " " + overrides + ": " + errors);
            return errors;
        }
    }

    /** Behind a jump on triangles the flow keeps streaks, as nothing damps shear; so this takes means across the flow. */
    private static double dischargeError(Case setup, Simulation simulation, double jump) {
        Mesh mesh = setup.problem().mesh();
        double spacing = mesh.length(mesh.boundaries().get("bottom")[0]);
        IntToDoubleFunction x = cell -> mesh.originX() + mesh.centroidX(cell);
        Field exact = setup.exact().get("hu");
        return IntStream.range(0, mesh.cellCount())
                .filter(cell -> Math.abs(x.applyAsDouble(cell) - jump) > JUMP_CELLS * spacing)
                .boxed()
                .collect(Collectors.groupingBy(
                        cell -> (int) (x.applyAsDouble(cell) / spacing),
                        Collectors.averagingDouble(
                                cell -> simulation.readings().probe("hu", cell).getAsDouble()
                                                / exact.at(cell, x.applyAsDouble(cell), 0, 0)
                                        - 1)))
                .values()
                .stream()
                .mapToDouble(Math::abs)
                .max()
                .orElseThrow();
    }
}
