package io.polyflux.output;

import static io.polyflux.simulation.Problems.AIR;
import static io.polyflux.simulation.Problems.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.field.Field;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.Rings;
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

    /** The script's columns after x and y. */
    private static final int INTERPOLATED = 2;

    private static final int PROBED = 3;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"GRADED_MIXED, DG, 5", "NON_CONVEX, DG, 4", "POLYGONS, WENO, 3", "TRIANGLES, MUSCL, 2"})
    void straightCellsHoldAPolynomialToRoundOff(TestMeshes kind, Method method, int order) throws Exception {
        // Near a boundary a finite volume method cannot find the polynomial from its averages.
        Predicate<double[]> where =
                at -> method == Method.DG || Math.max(Math.abs(at[0] - 1), Math.abs(at[1] - 1)) < 0.5;
        List<double[]> probes = probeDensity(kind.box(2, 2, 9, 9), method, order);
        assertThat(largestError(probes.stream().filter(where), order, PROBED)).isLessThan(1e-9);
    }

    /** VTK searches a curved cell as if it were made of straight ones, so its probe lands a little to one side. */
    @Test
    void curvedCellsHoldItToo() throws Exception {
        for (boolean triangles : new boolean[] {true, false}) {
            List<double[]> probes = probeDensity(new Rings(0.5, 2, 24, 4, 2, triangles).mesh(), Method.DG, 4);
            assertThat(largestError(probes.stream(), 4, INTERPOLATED)).isLessThan(1e-12);
            assertThat(largestError(probes.stream(), 4, PROBED)).isLessThan(1e-3);
        }
    }

    @ParameterizedTest
    @CsvSource({"WENO", "DG"})
    void waterIsNowhereOfNegativeDepth(Method method) throws Exception {
        Mesh mesh = TestMeshes.GRADED_MIXED.box(2, 2, 9, 9);
        ShallowWater water = Problems.water(mesh, (cell, x, y, t) -> x * x / 3 + Math.sin(5 * y) / 9);
        Problem beach = Problems.walled(mesh, water, water.stateFromSurface(Problems.jump(0.6, 0.9, 0.3), ZERO, ZERO));
        List<double[]> probes = probe(beach, Numerics.defaults(method, 5), 0.15, "depth", "velocity");
        assertThat(probes)
                .allMatch(at -> at[PROBED] >= 0 && Math.abs(at[PROBED + 1]) < 10)
                .anyMatch(at -> at[PROBED] == 0);
    }

    private static Field density(int order) {
        return (cell, x, y, t) ->
                3 + Math.pow(0.1 + 0.3 * x + 0.2 * y, order - 1) - Math.pow(0.2 * x - 0.35 * y, order - 1);
    }

    private static double largestError(Stream<double[]> probes, int order, int column) {
        return probes.mapToDouble(at -> Math.abs(at[column] - density(order).at(0, at[0], at[1], 0)))
                .max()
                .orElseThrow();
    }

    private List<double[]> probeDensity(Mesh mesh, Method method, int order) throws Exception {
        Problem problem = Problems.walled(mesh, AIR, AIR.state(density(order), ZERO, ZERO, Field.constant(1)));
        List<double[]> probes = probe(problem, Numerics.defaults(method, order).with(Limiter.NONE), 0, "density");
        assertThat(probes).hasSizeGreaterThanOrEqualTo(5 * mesh.cellCount());
        return probes;
    }

    private List<double[]> probe(Problem problem, Numerics numerics, double time, String... names) throws Exception {
        Path results = Files.createTempDirectory(folder, "results");
        try (Simulation simulation = new Simulation(problem, numerics, 1);
                OutputFolder out = OutputFolder.open(results);
                FrameSeries frames = new FrameSeries(
                        out, simulation, Optional.of(simulation.readings().sampler()), Optional.empty())) {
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
