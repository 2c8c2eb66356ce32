package io.polyflux.bench;

import io.polyflux.casefile.Case;
import io.polyflux.casefile.CaseFile;
import io.polyflux.simulation.Simulation;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Prints, as CSV, each scheme's error and time on benchmark C over a sequence of meshes. {@code bench/accuracy} plots it. */
public final class ErrorAgainstTime {
    private static final int TRIALS = 3;

    /** A scheme stops refining after a run this long. */
    private static final double LONG_SECONDS = 0.7;

    private static final List<String> SCHEMES = List.of(
            "muscl 2 hancock",
            "weno 3 ssprk3",
            "weno 3 ader",
            "weno 4 ssprk54",
            "weno 4 ader",
            "cweno 2 ssprk2",
            "cweno 2 ader",
            "cweno 3 ssprk3",
            "cweno 3 ader",
            "cweno 4 ssprk54",
            "cweno 4 ader",
            "dg 2 ssprk2",
            "dg 2 ader",
            "dg 3 ssprk3",
            "dg 3 ader",
            "dg 4 ssprk54",
            "dg 4 ader");

    private ErrorAgainstTime() {}

    /** Takes the numbers of edges a side, in ascending order. */
    public static void main(String[] sizes) {
        System.out.println("method,order,stepper,n,error,seconds");
        for (String scheme : SCHEMES) {
            // The first run leaves the kernels compiled.
            solve(read(scheme, sizes[1]));
            double seconds = 0;
            for (int i = 0; i < sizes.length && seconds < LONG_SECONDS; i++) {
                Case setup = read(scheme, sizes[i]);
                List<Run> runs = Stream.generate(() -> solve(setup))
                        .limit(TRIALS)
                        .sorted(Comparator.comparingDouble(Run::seconds))
                        .toList();
                Run median = runs.get(TRIALS / 2);
                seconds = median.seconds();
                System.out.println(scheme.replace(' ', ',') + "," + sizes[i] + "," + median.error() + "," + seconds);
            }
        }
    }

    private record Run(double error, double seconds) {}

    private static Case read(String scheme, String n) {
        String[] words = scheme.split(" ", -1);
        List<String> overrides = List.of(
                "scheme.method=" + words[0],
                "scheme.order=" + words[1],
                "scheme.stepper=" + words[2],
                "mesh.file=target/bench/square-" + n + ".msh");
        return new CaseFile(Path.of("bench/vortex.toml"), overrides).read();
    }

    private static Run solve(Case setup) {
        try (Simulation simulation = new Simulation(setup.problem(), setup.numerics(), 1)) {
            long start = System.nanoTime();
            simulation.advanceTo(setup.schedule().end());
            double seconds = (System.nanoTime() - start) / 1e9;
            return new Run(
                    simulation.error("density", setup.exact().get("density")).l2Pointwise(), seconds);
        }
    }
}
