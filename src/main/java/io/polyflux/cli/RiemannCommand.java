package io.polyflux.cli;

import io.polyflux.casefile.RiemannArguments;
import io.polyflux.error.InputException;
import io.polyflux.field.Field;
import io.polyflux.physics.Wave;
import io.polyflux.physics.exact.RiemannSolution;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code polyflux riemann}. */
@Command(
        name = "riemann",
        description = "Print the exact solution of a 1D Riemann problem as CSV, and its waves on stderr.",
        sortOptions = false,
        sortSynopsis = false,
        footer = {
            "%nExamples:",
            "  polyflux riemann euler --left density=1,pressure=1 \\",
            "      --right density=0.125,pressure=0.1 --time 0.2 --range 0,1 --jump 0.5",
            "  polyflux riemann shallow-water --left depth=4 --right depth=1,bed=1"
        })
final class RiemannCommand implements Runnable {

    /** The default range reaches this many times as far as the fastest wave. */
    private static final double MARGIN = 1.25;

    /** Enough for any comparison, yet the round-off of a change of variables does not show. */
    private static final MathContext DIGITS = new MathContext(15);

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "SYSTEM", description = "A system from polyflux list.")
    String system;

    @Option(
            names = "--left",
            required = true,
            paramLabel = "STATE",
            description = "The state left of the jump: KEY=VALUE,... with the keys of a case's [initial]."
                    + " Water also takes bed. density=0 is a vacuum.")
    List<String> left;

    @Option(names = "--right", required = true, paramLabel = "STATE", description = "The state right of the jump.")
    List<String> right;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A key of a case's [equations], as in gamma=5/3.")
    List<String> parameters = new ArrayList<>();

    @Option(names = "--time", paramLabel = "T", description = "The time of the solution (default: 1).")
    double time = 1;

    @Option(
            names = "--range",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description = "The first and last x (default: wide enough for all waves).")
    double[] range;

    @Option(names = "--jump", paramLabel = "X", description = "Where the states meet at time 0 (default: 0).")
    double jump;

    @Option(names = "--points", paramLabel = "N", description = "The number of evenly spaced rows (default: 201).")
    int points = 201;

    @Option(names = "--quiet", description = "No note on the waves.")
    boolean quiet;

    @Override
    public void run() {
        check();
        RiemannSolution solution = new RiemannArguments(system, parameters, left, right).solve();
        List<Wave> waves = solution.waves();
        Map<String, Field> fields = solution.fields();
        if (!quiet) {
            new WaveNote(waves, fields).print(spec.commandLine().getErr());
        }
        double[] ends = range == null ? around(waves) : range;
        PrintWriter out = spec.commandLine().getOut();
        out.print("x," + String.join(",", fields.keySet()) + "\n");
        for (int point = 0; point < points; point++) {
            double x = (ends[0] * (points - 1 - point) + ends[1] * point) / (points - 1);
            out.print(text(x));
            fields.values().forEach(field -> out.print("," + text(field.at(0, x - jump, 0, time))));
            out.print("\n");
        }
    }

    private void check() {
        if (!(time >= 0 && Double.isFinite(time))) {
            throw new InputException("--time " + time + ": must be finite and not negative");
        }
        if (!Double.isFinite(jump)) {
            throw new InputException("--jump " + jump + ": must be finite");
        }
        if (points < 2) {
            throw new InputException("--points " + points + ": must be at least 2");
        }
        if (range != null && !(range.length == 2 && range[0] < range[1] && Double.isFinite(range[1] - range[0]))) {
            throw new InputException("--range: expected two finite numbers, the smaller first, as in --range 0,1");
        }
    }

    private double[] around(List<Wave> waves) {
        double fastest = waves.stream()
                .flatMapToDouble(wave -> DoubleStream.of(wave.from(), wave.to()))
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        double reach = fastest * time > 0 ? MARGIN * fastest * time : 1;
        return new double[] {jump - reach, jump + reach};
    }

    private static String text(double value) {
        if (!Double.isFinite(value)) {
            throw new InputException("the solution is not finite: the states or the time are too large");
        }
        BigDecimal rounded = new BigDecimal(value).round(DIGITS).stripTrailingZeros();
        return rounded.scale() < 0 && Math.abs(value) < 1e15 ? rounded.toPlainString() : rounded.toString();
    }
}
