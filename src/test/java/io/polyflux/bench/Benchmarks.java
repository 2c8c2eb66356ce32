package io.polyflux.bench;

import io.polyflux.time.StepperKind;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The command behind {@code bench/run}: prints the medians of several trials of each benchmark as a table. */
public final class Benchmarks {
    private static final int TRIALS = Integer.parseInt(System.getenv().getOrDefault("TRIALS", "5"));

    private record Benchmark(String name, String file, int threads, String... overrides) {}

    private static final List<Benchmark> ALL = List.of(
            new Benchmark("A", "dam-break", 1),
            new Benchmark("A", "dam-break", 2),
            new Benchmark("A-moving", "dam-break", 1, "scheme.skip_still=false"),
            new Benchmark("A-moving", "dam-break", 2, "scheme.skip_still=false"),
            new Benchmark("A-large", "dam-break", 2, "mesh.file=target/bench/basin-large.msh"),
            new Benchmark("B", "forward-step", 1),
            new Benchmark("B", "forward-step", 2),
            vortex("weno", 3),
            vortex("cweno", 3),
            vortex("weno", 4),
            vortex("cweno", 4),
            galerkin(2, 32),
            galerkin(3, 32),
            galerkin(4, 32),
            galerkin(2, 64),
            galerkin(3, 64),
            galerkin(4, 64),
            own("forward-step", "euler", "muscl"),
            own("forward-step", "plain-euler", "muscl"),
            own("vortex", "euler", "cweno"),
            own("vortex", "plain-euler", "cweno"),
            own("vortex", "euler", "dg"),
            own("vortex", "plain-euler", "dg"),
            large(145, "dg"),
            large(145, "weno"),
            large(290, "weno"),
            large(145, "cweno"),
            large(290, "cweno"));

    private Benchmarks() {}

    private static Benchmark vortex(String method, int order) {
        return new Benchmark(
                "C",
                "vortex",
                1,
                "scheme.method=" + method,
                "scheme.order=" + order,
                "scheme.stepper=" + StepperKind.rungeKutta(order).key());
    }

    /** The built-in Euler equations against {@link PlainEuler}, with a flux that both have. */
    private static Benchmark own(String file, String system, String method) {
        return new Benchmark(
                "own",
                file,
                1,
                "equations.system=" + system,
                "scheme.method=" + method,
                "scheme.flux=hll",
                "scheme.stepper=" + (method.equals("muscl") ? "hancock" : "ssprk3"));
    }

    /** With MFEM's flux. */
    private static Benchmark galerkin(int order, int n) {
        return new Benchmark(
                "C-dg",
                "vortex",
                1,
                "scheme.method=dg",
                "scheme.order=" + order,
                "scheme.flux=rusanov",
                "mesh.file=target/bench/square-" + n + ".msh");
    }

    /** Set-up and memory at order 3, on about 50,000 and 200,000 cells. */
    private static Benchmark large(int n, String method) {
        return new Benchmark(
                "C-large",
                "vortex",
                2,
                "scheme.method=" + method,
                "mesh.file=target/bench/square-" + n + ".msh",
                "time.end=0.02");
    }

    public static void main(String[] names) throws IOException, InterruptedException {
        List<Benchmark> chosen = ALL.stream()
                .filter(benchmark -> names.length == 0 || List.of(names).contains(benchmark.name()))
                .toList();
        if (chosen.isEmpty()) {
            throw new IllegalArgumentException("the benchmarks are "
                    + ALL.stream().map(Benchmark::name).distinct().toList());
        }
        // Trials take turns, so that a drift in the machine's speed hits all benchmarks alike.
        double[][][] figures = new double[chosen.size()][TRIALS][];
        for (int trial = 0; trial < TRIALS; trial++) {
            for (int i = 0; i < chosen.size(); i++) {
                figures[i][trial] = trial(chosen.get(i));
            }
        }
        System.out.println("| Benchmark | Threads | " + String.join(" | ", Trial.COLUMNS) + " |");
        System.out.println("|---".repeat(Trial.COLUMNS.size() + 2) + "|");
        for (int i = 0; i < chosen.size(); i++) {
            Benchmark benchmark = chosen.get(i);
            StringBuilder row =
                    new StringBuilder("| " + (benchmark.name() + " " + String.join(" ", benchmark.overrides())).strip()
                            + " | " + benchmark.threads());
            for (int column = 0; column < Trial.COLUMNS.size(); column++) {
                row.append(" | ").append(median(figures[i], column));
            }
            System.out.println(row + " |");
        }
    }

    private static String median(double[][] trials, int column) {
        double median = Arrays.stream(trials)
                .mapToDouble(trial -> trial[column])
                .sorted()
                .toArray()[trials.length / 2];
        return Double.isNaN(median) ? "-" : String.format(Locale.ROOT, median >= 100 ? "%.0f" : "%.3g", median);
    }

    private static double[] trial(Benchmark benchmark) throws IOException, InterruptedException {
        List<String> arguments =
                new ArrayList<>(List.of("bench/" + benchmark.file() + ".toml", String.valueOf(benchmark.threads())));
        arguments.addAll(List.of(benchmark.overrides()));
        return Stream.of(lastLineOf(Trial.class, arguments).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** Runs a class in a fresh JVM with the launcher's flags. */
    static String lastLineOf(Class<?> main, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "@config/jvm.options"));
        Stream.of(System.getenv().getOrDefault("JAVA_OPTS", "").split(" "))
                .filter(flag -> !flag.isEmpty())
                .forEach(command::add);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try (BufferedReader output = process.inputReader()) {
            List<String> lines = output.lines().toList();
            if (process.waitFor() != 0) {
                throw new IOException(String.join("\n", lines));
            }
            return lines.get(lines.size() - 1);
        }
    }
}
