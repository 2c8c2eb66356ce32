package io.polyflux.output;

import static io.polyflux.simulation.Problems.AIR;
import static io.polyflux.simulation.Problems.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.field.Field;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.water.ShallowWater;
import io.polyflux.scheme.Limiter;
import io.polyflux.simulation.Method;
import io.polyflux.simulation.Numerics;
import io.polyflux.simulation.Problem;
import io.polyflux.simulation.Problems;
import io.polyflux.simulation.Simulation;
import io.polyflux.simulation.TestMeshes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** VTK's own probe filter finds the polynomials in the frames. */
@Tag("validation")
class PolynomialFramesTest {
    private static final Path SCRIPT = Path.of("src/test/resources/io/polyflux/output/probe_vtu.py");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"GRADED_MIXED, WENO, 5", "NON_CONVEX, CWENO, 3", "POLYGONS, MUSCL, 2"})
    void straightCellsHoldAPolynomialToRoundOff(TestMeshes kind, Method method, int order) throws Exception {
        // Near a boundary a finite volume method cannot find the polynomial from its averages.
        Predicate<double[]> inner = at -> Math.max(Math.abs(at[0] - 1), Math.abs(at[1] - 1)) < 0.3;
        assertHolds(kind.box(2, 2, 9, 9), method, order, inner, 1e-9);
    }

    @Test
    void waterIsNowhereOfNegativeDepth() throws Exception {
        Mesh mesh = TestMeshes.GRADED_MIXED.box(2, 2, 9, 9);
        ShallowWater water = Problems.water(mesh, (cell, x, y, t) -> x * x / 3 + Math.sin(5 * y) / 9);
        Problem beach = Problems.walled(mesh, water, water.stateFromSurface(Problems.jump(0.6, 0.9, 0.3), ZERO, ZERO));
        List<double[]> probes = probe(beach, Numerics.defaults(Method.WENO, 5), 0.15, "depth", "velocity");
        assertThat(probes).allMatch(at -> at[2] >= 0 && Math.abs(at[3]) < 10).anyMatch(at -> at[2] == 0);
    }

    private void assertHolds(Mesh mesh, Method method, int order, Predicate<double[]> where, double tolerance)
            throws Exception {
        Field density = (cell, x, y, t) ->
                3 + Math.pow(0.1 + 0.3 * x + 0.2 * y, order - 1) - Math.pow(0.2 * x - 0.35 * y, order - 1);
        Problem problem = Problems.walled(mesh, AIR, AIR.state(density, ZERO, ZERO, Field.constant(1)));
        Numerics usual = Numerics.defaults(method, order);
        Numerics unlimited = new Numerics(
                method, order, usual.flux(), Limiter.NONE, usual.variables(), usual.stepper(), usual.cfl());
        List<double[]> probes = probe(problem, unlimited, 0, "density");
        assertThat(probes).hasSizeGreaterThanOrEqualTo(5 * mesh.cellCount());
        assertThat(probes.stream()
                        .filter(where)
                        .mapToDouble(at -> Math.abs(at[2] - density.at(0, at[0], at[1], 0)))
                        .max()
                        .orElseThrow())
                .isCloseTo(0, within(tolerance));
    }

    private List<double[]> probe(Problem problem, Numerics numerics, double time, String... names) throws Exception {
        Path results = folder.resolve("results");
        try (Simulation simulation = new Simulation(problem, numerics, 1);
                OutputFolder out = OutputFolder.open(results);
                FrameSeries frames =
                        new FrameSeries(out, problem.mesh(), Optional.of(simulation.sampler()), Optional.empty())) {
            simulation.advanceTo(time);
            frames.add(simulation.snapshot());
        }
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("polyflux.python", "/usr/bin/python3"),
                SCRIPT.toString(),
                results.resolve(FileNames.frame(0)).toString()));
        command.addAll(List.of(names));
        Path table = folder.resolve("probes.txt");
        Path log = folder.resolve("log.txt");
        int status = new ProcessBuilder(command)
                .redirectOutput(table.toFile())
                .redirectError(log.toFile())
                .start()
                .waitFor();
        assertThat(log).content().isEmpty();
        assertThat(status).isZero();
        return Files.readAllLines(table).stream()
                .map(line -> Stream.of(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
