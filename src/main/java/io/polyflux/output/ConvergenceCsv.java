package io.polyflux.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.polyflux.simulation.ErrorNorms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Writes errors and observed orders with a line for each mesh. The file is whole after every line. */
public final class ConvergenceCsv {
    private static final List<Norm> NORMS = List.of(
            new Norm("l1", ErrorNorms::l1),
            new Norm("l2", ErrorNorms::l2),
            new Norm("linf", ErrorNorms::linf),
            new Norm("l2_pointwise", ErrorNorms::l2Pointwise));

    private final Path path;
    private final WholeFile file;
    private final List<String> variables;
    private final StringBuilder text = new StringBuilder("cells,h,steps,seconds");

    private record Norm(String name, ToDoubleFunction<ErrorNorms> value) {}

    /** Touches no file yet. */
    public ConvergenceCsv(Path path, List<String> variables) {
        this.path = path;
        this.file = WholeFile.at(path);
        this.variables = List.copyOf(variables);
        for (String variable : variables) {
            for (Norm norm : NORMS) {
                String column = variable + "." + norm.name;
                text.append("," + column + "," + column + "_order");
            }
        }
        text.append('\n');
    }

    /** Gives a file that is in the way a new name, such as convergence.previous-1.csv, and returns that. */
    public Optional<Path> setEarlierAside() {
        if (!Files.exists(path)) {
            return Optional.empty();
        }
        String stem = path.getFileName().toString().replaceFirst("(?i)\\.csv$", "");
        Path aside = path;
        for (int n = 1; Files.exists(aside, LinkOption.NOFOLLOW_LINKS); n++) {
            aside = path.resolveSibling(stem + ".previous-" + n + ".csv");
        }
        try {
            return Optional.of(Files.move(path, aside));
        } catch (IOException e) {
            throw Faults.cannotWrite(aside, e);
        }
    }

    /** The first row is its own {@code previous}, and so has no orders. */
    public void add(ConvergenceRow row, ConvergenceRow previous) {
        text.append(row.cells() + "," + row.h() + "," + row.steps() + "," + row.seconds());
        for (String variable : variables) {
            for (Norm norm : NORMS) {
                text.append(',')
                        .append(norm.value.applyAsDouble(row.errors().get(variable)))
                        .append(',');
                row.orderSince(previous, variable, norm.value).ifPresent(text::append);
            }
        }
        text.append('\n');
        file.write(out -> out.write(text.toString().getBytes(UTF_8)));
    }
}
