package io.polyflux.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import io.polyflux.error.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A CSV file that a run wrote, read a row at a time. */
final class ResultTable {
    private final Path file;
    private final List<String> headings = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private long line;

    private ResultTable(Path file) {
        this.file = file;
    }

    /** Shows each row in turn, and returns the headings. A last row without its end of line is still being written. */
    static List<String> read(Path file, Consumer<ResultTable> eachRow) {
        ResultTable table = new ResultTable(file);
        try (Reader text = new InputStreamReader(Files.newInputStream(file), UTF_8);
                JsonParser csv = new CsvFactory()
                        .enable(CsvParser.Feature.SKIP_EMPTY_LINES)
                        .createParser(text)) {
            boolean whole = endsWithNewLine(file);
            JsonToken next = csv.nextToken();
            while (next != null) {
                table.cells.clear();
                while (csv.nextToken() == JsonToken.VALUE_STRING) {
                    table.cells.add(csv.getText());
                }
                next = csv.nextToken();
                if (next != null || whole) {
                    table.take(eachRow);
                }
            }
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
        return table.headings;
    }

    /** The columns that follow the one headed {@code along}, against it. */
    static Map<String, Trace> traces(Path file, String along) {
        Map<String, Trace> traces = new LinkedHashMap<>();
        read(file, row -> row.addTo(traces, row.column(along)));
        return traces;
    }

    /** Adds a point to the trace of each column after the one that holds its x. */
    void addTo(Map<String, Trace> traces, int along) {
        double x = number(along);
        for (int column = along + 1; column < headings.size(); column++) {
            traces.computeIfAbsent(headings.get(column), heading -> new Trace()).add(x, number(column));
        }
    }

    List<String> headings() {
        return headings;
    }

    String text(String heading) {
        return unguarded(cells.get(column(heading)));
    }

    /** NaN for an empty cell. */
    double number(String heading) {
        return number(column(heading));
    }

    private int column(String heading) {
        int column = headings.indexOf(heading);
        if (column < 0) {
            throw InputException.at(
                    file.toString(), 1, "no column \"" + heading + "\", so this is not as a run wrote it");
        }
        return column;
    }

    private double number(int column) {
        String text = cells.get(column);
        try {
            return text.isEmpty() ? Double.NaN : NumberInput.parseDouble(text, true);
        } catch (NumberFormatException e) {
            throw InputException.at(
                    file.toString(), line, headings.get(column) + " is \"" + text + "\", which is not a number");
        }
    }

    private void take(Consumer<ResultTable> eachRow) {
        if (++line == 1) {
            cells.forEach(cell -> headings.add(unguarded(cell.replace("\uFEFF", ""))));
        } else if (cells.size() == headings.size()) {
            eachRow.accept(this);
        } else {
            throw InputException.at(
                    file.toString(), line, "has " + cells.size() + " values for " + headings.size() + " columns");
        }
    }

    /** Without the apostrophe that keeps a spreadsheet from taking a name for a formula. */
    private static String unguarded(String text) {
        return text.matches("(?s)'\\s*[-=+@].*") ? text.substring(1) : text;
    }

    private static boolean endsWithNewLine(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - 1));
            return in.read() == '\n';
        }
    }
}
