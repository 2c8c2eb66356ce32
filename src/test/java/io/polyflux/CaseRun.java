package io.polyflux;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.polyflux.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The results of a case that has run to its end through the command line. */
public record CaseRun(Path folder, String printed) {
    public static CaseRun of(Path file, Path folder, String... overrides) {
        List<Object> arguments = new ArrayList<>(List.of("run", file, "--quiet", "--out", folder));
        for (String override : overrides) {
            arguments.addAll(List.of("--set", override));
        }
        Invocation invocation = Invocation.of(arguments.toArray());
        assertThat(invocation.status()).as(invocation.err()).isZero();
        return new CaseRun(folder, invocation.out());
    }

    public JsonNode summary() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
    }

    /** A number in the summary, by its JSON pointer. */
    public double number(String pointer) throws IOException {
        return summary().requiredAt(pointer).doubleValue();
    }

    public double[] column(String file, String heading) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(file));
        List<String> headings = List.of(lines.get(0).split(","));
        assertThat(headings).contains(heading);
        return lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[headings.indexOf(heading)]))
                .toArray();
    }

    public double last(String file, String heading) throws IOException {
        double[] column = column(file, heading);
        return column[column.length - 1];
    }
}
