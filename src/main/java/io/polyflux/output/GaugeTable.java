package io.polyflux.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.DoubleSupplier;

/** Writes {@code gauges.csv}, a row at a time. */
public final class GaugeTable implements AutoCloseable {
    private final OutputFolder folder;
    private final List<Column> columns;
    private final Writer out;
    private final StringBuilder row = new StringBuilder();

    /** A heading, and where its current value comes from. */
    public record Column(String name, DoubleSupplier value) {}

    public GaugeTable(OutputFolder folder, List<Column> columns) {
        this.folder = folder;
        this.columns = List.copyOf(columns);
        try {
            out = new BufferedWriter(new OutputStreamWriter(folder.create(FileNames.GAUGES), UTF_8));
        } catch (IOException e) {
            throw folder.failure(FileNames.GAUGES, e);
        }
        row.append("time");
        columns.forEach(column -> row.append(',').append(asText(column.name())));
        endRow();
    }

    public void addRow(double time) {
        row.append(time);
        for (Column column : columns) {
            row.append(',').append(column.value().getAsDouble());
        }
        endRow();
    }

    public void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw folder.failure(FileNames.GAUGES, e);
        }
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            throw folder.failure(FileNames.GAUGES, e);
        }
    }

    private void endRow() {
        try {
            out.append(row.append('\n'));
        } catch (IOException e) {
            throw folder.failure(FileNames.GAUGES, e);
        }
        row.setLength(0);
    }

    /** Quotes as RFC 4180 does. The apostrophe stops a spreadsheet from taking a heading for a formula. */
    private static String asText(String heading) {
        String text = heading.matches("(?s)[-=+@].*") ? "'" + heading : heading;
        return text.matches("[^,;\"\r\n]*") ? text : "\"" + text.replace("\"", "\"\"") + "\"";
    }
}
