package io.polyflux.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** A CSV file of numbers that grows by a row at a time. Its first column is {@code time}, or else counts steps. */
final class CsvRows implements AutoCloseable {

    private final boolean bySteps;
    private final OutputFolder folder;
    private final String fileName;
    private final GrowingFile out;
    private final StringBuilder row = new StringBuilder();

    /** Formatting is most of the cost, and many columns, such as those of a dry gauge, seldom change. */
    private final double[] lastValues;

    private final String[] lastTexts;

    CsvRows(OutputFolder folder, String fileName, List<String> headings) {
        this(folder, fileName, false, headings);
    }

    CsvRows(OutputFolder folder, String fileName, boolean bySteps, List<String> headings) {
        this.bySteps = bySteps;
        this.folder = folder;
        this.fileName = fileName;
        lastValues = new double[headings.size()];
        lastTexts = new String[headings.size()];
        Arrays.fill(lastTexts, text(0));
        try {
            out = folder.grow(fileName);
        } catch (IOException e) {
            throw folder.failure(fileName, e);
        }
        if (out.isEmpty()) {
            row.append(bySteps ? "step" : "time");
            headings.forEach(heading -> row.append(',').append(quoted(heading)));
            endRow();
        }
    }

    void add(double time, double[] values) {
        row.append(bySteps ? Long.toString((long) time) : text(time));
        for (int i = 0; i < values.length; i++) {
            if (Double.compare(values[i], lastValues[i]) != 0) {
                lastValues[i] = values[i];
                lastTexts[i] = text(values[i]);
            }
            row.append(',').append(lastTexts[i]);
        }
        endRow();
    }

    void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw folder.failure(fileName, e);
        }
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            throw folder.failure(fileName, e);
        }
    }

    private void endRow() {
        try {
            out.write(row.append('\n').toString().getBytes(UTF_8));
        } catch (IOException e) {
            throw folder.failure(fileName, e);
        }
        row.setLength(0);
    }

    /** The shortest digits that read back exactly, by Schubfach's method, which the JDK has only from version 19. */
    static String text(double value) {
        return NumberOutput.toString(value, true);
    }

    /** Quotes as RFC 4180 does. The apostrophe stops a spreadsheet from taking a heading for a formula. */
    static String quoted(String heading) {
        String text = heading.matches("(?s)\\s*[-=+@].*") ? "'" + heading : heading;
        return text.matches("[^,;\"\r\n]*") ? text : "\"" + text.replace("\"", "\"\"") + "\"";
    }
}
