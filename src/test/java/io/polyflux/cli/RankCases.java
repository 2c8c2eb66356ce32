package io.polyflux.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.mesh.io.FrameCells;
import io.polyflux.mesh.io.FrameList;
import io.polyflux.parallel.ThreadTransport;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Cases in which as much as possible crosses the borders between ranks, and the comparison of their results. */
final class RankCases {
    /** Wetting and drying, periodic sides, a tracer, and an inflow, a discharge and a transect across borders. */
    static final String RIVER = """
            [mesh]
            rectangle = { x = [0, 20], y = [0, 20], cells = [36, 30] }
            periodic = [["bottom", "top"]]
            [equations]
            system = "shallow-water"
            bed = "0.02 * (20 - x) + 0.8 * exp(-((x - 10)^2 + (y - 9)^2) / 9)"
            manning = 0.03
            rain = "1e-3 * (1 + sin(t + x))"
            infiltration = 2e-4
            [initial]
            surface = "if(x + y / 9 < 10.5, 0.9, 0.1)"
            tracer = "sin(x * y)"
            v = 0.5
            [boundary.left]
            type = "discharge"
            discharge = { file = "flow.csv" }
            [boundary.right]
            type = "open-sea"
            [[inflow]]
            x = 10
            y = 10
            radius = 3
            discharge = "1 + 10 * t"
            [[transect]]
            name = "across"
            line = [[8.1, 1], [8.3, 19]]
            [time]
            steps = 12
            [output]
            every = 0.1
            gis = true
            [[gauge]]
            name = "near"
            x = 1.6
            y = 2.2
            [[gauge]]
            name = "far"
            x = 16.6
            y = 3.2
            [[line]]
            name = "diagonal"
            from = [-1, 0.3]
            to = [19.9, 19.3]
            [exact]
            depth = 1
            """;

    /** Wild jumps everywhere, for repairs and the cure of the carbuncle, with polynomials in the frames. */
    static final String BLAST = """
            [mesh]
            rectangle = { x = [0, 1], y = [0, 1], cells = [48, 48], shape = "polygons" }
            periodic = [["left", "right"], ["bottom", "top"]]
            [equations]
            system = "euler"
            [initial]
            density = "10^(3 * sin(977 * x * y))"
            pressure = "10^(3 * sin(1311 * x * y) - 3)"
            u = "30 * sin(713 * x * y)"
            [time]
            steps = 10
            [output]
            detail = "polynomial"
            [[line]]
            name = "diagonal"
            from = [0, 0.01]
            to = [1, 0.98]
            """;

    /** Local steps, the residual, forces and curved walls. */
    static final String STEADY = """
            [mesh]
            file = "cylinder.msh"
            [equations]
            system = "euler"
            [initial]
            density = 1
            pressure = 1
            u = 0.4
            [boundary.cylinder]
            type = "wall"
            [boundary.default]
            type = "farfield"
            density = 1
            pressure = 1
            u = 0.4
            [time]
            steady = 1e-8
            steps = 10
            [output]
            forces = ["cylinder"]
            detail = "polynomial"
            """;

    /** Compound shocks and the sizes of the variables, which both look at the whole state, and an exact solution. */
    static final String CUBIC = """
            [mesh]
            rectangle = { x = [0, 1], y = [0, 1], cells = [48, 48], shape = "quads" }
            [equations]
            system = "cubic"
            [initial]
            q = "if(x + y < 1, 2, -2)"
            [boundary.default]
            type = "outflow"
            [time]
            steps = 12
            [exact]
            riemann = { x = 0.5, y = 0.5, normal = [1, 1] }
            """;

    /** Outflow from a pool and from dry ground, with flow that is supercritical in places, and a level with eddies. */
    static final String OPEN_WATER = """
            [mesh]
            rectangle = { x = [0, 20], y = [0, 20], cells = [36, 30] }
            [equations]
            system = "shallow-water"
            bed = "0.05 * x + 0.05 * sin(3 * x * y)"
            manning = 0.03
            [initial]
            surface = "0.7 + 0.05 * sin(x + y)"
            u = "sin(y)"
            v = "3 * sin(x)"
            [boundary.left]
            type = "level"
            surface = 0.7
            [boundary.default]
            type = "outflow"
            [time]
            steps = 12
            """;

    /** Outflow that a gas enters and leaves, below and above the speed of sound. */
    static final String OPEN_GAS = """
            [mesh]
            rectangle = { x = [0, 20], y = [0, 20], cells = [36, 30] }
            [equations]
            system = "euler"
            [initial]
            density = 1
            pressure = "1 + 0.1 * sin(x + y)"
            u = "2 * sin(y / 2)"
            v = "2 * sin(x / 2)"
            [boundary.default]
            type = "outflow"
            [time]
            steps = 12
            """;

    private RankCases() {}

    /** Runs the command line on ranks that are threads. They must all end with the same status. */
    static Invocation run(int ranks, Path file, Path out, String... settings) {
        return invoke(ranks, ResumeCases.arguments(file, out, settings));
    }

    static Invocation invoke(int ranks, List<String> words) {
        StringWriter printed = new StringWriter();
        StringWriter err = new StringWriter();
        List<Integer> statuses = ThreadTransport.run(
                ranks,
                one -> Main.execute(one, new PrintWriter(printed), new PrintWriter(err), words.toArray(String[]::new)),
                status -> status);
        assertThat(statuses).as(err.toString()).containsOnly(statuses.get(0));
        return new Invocation(statuses.get(0), printed.toString(), err.toString());
    }

    static Invocation runWell(int ranks, Path file, Path out, String... settings) {
        Invocation run = run(ranks, file, out, settings);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    /** The cells of all frames, and every other file, agree to the bit. The checkpoint holds the whole state. */
    static void assertSameResults(Path found, Path expected) throws IOException {
        assertThat(singleFiles(found)).isEqualTo(singleFiles(expected)).contains("checkpoint.bin");
        for (String name : singleFiles(expected)) {
            if (name.equals("summary.json")) {
                assertThat(summary(found)).isEqualTo(summary(expected));
                assertThat(Unbroken.warnings(found)).isEqualTo(Unbroken.warnings(expected));
            } else {
                Unbroken.assertSameFile(found.resolve(name), expected.resolve(name));
            }
        }
        List<FrameList.Frame> frames = FrameList.read(found.resolve("solution.pvd"));
        List<FrameList.Frame> wanted = FrameList.read(expected.resolve("solution.pvd"));
        assertThat(frames).hasSameSizeAs(wanted);
        for (int k = 0; k < frames.size(); k++) {
            assertThat(frames.get(k).time()).isEqualTo(wanted.get(k).time());
            assertSameCells(frames.get(k).file(), wanted.get(k).file());
        }
        if (Files.exists(expected.resolve("maxima.vtu"))) {
            boolean single = Files.exists(found.resolve("maxima.vtu"));
            assertThat(Files.exists(found.resolve("maxima.pvtu"))).isNotEqualTo(single);
            assertSameCells(found.resolve(single ? "maxima.vtu" : "maxima.pvtu"), expected.resolve("maxima.vtu"));
        }
    }

    private static void assertSameCells(Path found, Path expected) {
        FrameCells cells = FrameCells.read(found);
        FrameCells.read(expected)
                .data()
                .forEach((name, values) -> assertThat(cells.data().get(name))
                        .as(found + " " + name)
                        .isEqualTo(values));
    }

    private static List<String> singleFiles(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .filter(name -> !name.matches("\\..*|checkpoint-before.bin|.*\\.(p?vtu|pvd)"))
                    .sorted()
                    .toList();
        }
    }

    private static List<String> summary(Path folder) throws IOException {
        return Files.readAllLines(folder.resolve("summary.json")).stream()
                .filter(line -> !line.matches(
                        "\\s*\"(warnings|threads|ranks|kernels|setup|solve|output|checkpoints|resumed_at_step)\".*"))
                .toList();
    }
}
