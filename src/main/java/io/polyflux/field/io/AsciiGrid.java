package io.polyflux.field.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.polyflux.error.InputException;
import io.polyflux.field.Lattice;
import io.polyflux.field.Pixels;
import io.polyflux.field.Raster;
import io.polyflux.text.Decimals;
import io.polyflux.text.TextLines;
import java.nio.file.Path;
import java.util.Optional;

/** Reads an ESRI ASCII grid: a header, and then the values from the north-west, on lines of any length. */
final class AsciiGrid {
    private static final int MOST_TITLE_LINES = 20;

    private final TextLines lines;
    private final AsciiGridHeader header;
    private final Lattice lattice;
    private final Pixels pixels;
    private final double[] row;
    private long count;

    private AsciiGrid(TextLines lines, MapFiles.Request request) {
        this.lines = lines;
        header = new AsciiGridHeader(lines);
        lattice = header.lattice();
        long bytes = request.file().toFile().length();
        if (size() > bytes) {
            throw new InputException(request.file() + ": its " + bytes + " bytes cannot hold " + promise());
        }
        pixels = request.emptyPixels(lattice);
        row = new double[pixels.width()];
    }

    static boolean recognises(Path file) {
        return TextLines.read(file, AsciiGrid::findHeader);
    }

    static MapFiles.Contents read(MapFiles.Request request) {
        Pixels pixels = TextLines.read(request.file(), lines -> {
            findHeader(lines);
            return new AsciiGrid(lines, request).readValues();
        });
        return new MapFiles.Contents(
                new Raster(pixels), MapFiles.withPrj(request.file(), pixels.lattice()), Optional.empty());
    }

    private static boolean findHeader(TextLines lines) {
        for (int k = 0; k < MOST_TITLE_LINES && lines.advance(); k++) {
            if (AsciiGridHeader.isKeyLine(lines.text())) {
                return true;
            }
        }
        return false;
    }

    private Pixels readValues() {
        do {
            readLine(lines.text());
        } while (lines.advance());
        if (count < size()) {
            throw lines.mistake("the file ends after " + count + " of " + promise());
        }
        return pixels;
    }

    /** A comma is a decimal mark, unless nothing else separates the values. */
    private void readLine(String line) {
        byte[] text = line.getBytes(ISO_8859_1);
        boolean commasSeparate = line.indexOf(',') >= 0
                && (line.contains(", ")
                        || line.contains(".")
                        || (lattice.columns() > 1 && !line.strip().matches(".*[\\s;].*")));
        for (int i = 0; i < text.length; i++) {
            text[i] = text[i] != ',' ? text[i] : (byte) (commasSeparate ? ' ' : '.');
        }
        int start = 0;
        for (int end = 0; end <= text.length; end++) {
            if (end == text.length || text[end] == ' ' || text[end] == '\t' || text[end] == ';') {
                if (end > start) {
                    add(number(text, start, end, line));
                }
                start = end + 1;
            }
        }
    }

    private double number(byte[] text, int from, int to, String line) {
        try {
            return Decimals.real(text, from, to);
        } catch (NumberFormatException e) {
            throw lines.mistake("expected a number but found " + Cell.quote(line.substring(from, to)));
        }
    }

    private void add(double value) {
        if (count == size()) {
            throw lines.mistake("the file goes on after " + promise());
        }
        int rowIndex = (int) (count / lattice.columns());
        int column = (int) (count++ - (long) rowIndex * lattice.columns());
        int kept = column - pixels.firstColumn();
        if (kept >= 0 && kept < row.length) {
            row[kept] = header.isNoData(value) ? Double.NaN : value;
        }
        if (column == lattice.columns() - 1 && rowIndex >= pixels.firstRow() && rowIndex < pixels.endRow()) {
            pixels.setRow(rowIndex, row);
        }
    }

    private long size() {
        return (long) lattice.columns() * lattice.rows();
    }

    private String promise() {
        return "the " + size() + " values that ncols " + lattice.columns() + " and nrows " + lattice.rows()
                + " call for";
    }
}
