package io.polyflux.field.io;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A column of a table. Its faults are only noted, since they do not matter unless the column is used. */
final class Column {
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[,.]\\d{3}");

    private final Map<Cell.Kind, Sighting> firstOfKind = new EnumMap<>(Cell.Kind.class);
    private double[] values = new double[16];
    private int size;
    private Optional<Sighting> point = Optional.empty();
    private Optional<Sighting> comma = Optional.empty();
    private boolean commaIsDecimal;
    private boolean pointIsDecimal;
    private boolean hasWholeNumbers;

    /** A cell and its row. */
    record Sighting(int row, Cell cell) {}

    /** A cell that cannot be used, and why. */
    record Fault(int row, String cause) {}

    /** {@code expectsCommas} says that the file's separator is the one that goes with decimal commas. */
    Column(boolean expectsCommas) {
        commaIsDecimal = expectsCommas;
        pointIsDecimal = !expectsCommas;
    }

    void add(Cell cell) {
        if (!firstOfKind.containsKey(cell.kind())) {
            firstOfKind.put(cell.kind(), new Sighting(size, cell));
        }
        if (cell.kind() == Cell.Kind.NUMBER) {
            noteDecimalMark(cell);
        }
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = cell.value();
    }

    private void noteDecimalMark(Cell number) {
        String text = number.text();
        if (text.indexOf(',') >= 0) {
            comma = comma.isPresent() ? comma : Optional.of(new Sighting(size, number));
            commaIsDecimal = commaIsDecimal || !LIKE_THOUSANDS.matcher(text).matches();
        } else if (text.indexOf('.') >= 0) {
            point = point.isPresent() ? point : Optional.of(new Sighting(size, number));
            pointIsDecimal = pointIsDecimal || !LIKE_THOUSANDS.matcher(text).matches();
        } else {
            hasWholeNumbers = true;
        }
    }

    double[] values() {
        return Arrays.copyOf(values, size);
    }

    /** The kind of the first cell that has a value. */
    Cell.Kind kind() {
        return firstOfKind.values().stream()
                .filter(first -> first.cell.isValue())
                .min((a, b) -> Integer.compare(a.row, b.row))
                .map(first -> first.cell.kind())
                .orElse(Cell.Kind.TEXT);
    }

    boolean holdsWords() {
        return kind() == Cell.Kind.TEXT
                && firstOfKind.containsKey(Cell.Kind.TEXT)
                && Character.isLetter(
                        firstOfKind.get(Cell.Kind.TEXT).cell.text().charAt(0));
    }

    boolean showsDecimalCommas() {
        return comma.isPresent() && commaIsDecimal;
    }

    /** The first cell that is not of the kind, or else a number whose decimal mark could mean two things. */
    Optional<Fault> fault(Cell.Kind wanted, boolean gapsAllowed, boolean fileHasDecimalCommas) {
        return firstOfKind.values().stream()
                .filter(first -> first.cell.kind() != wanted && !(gapsAllowed && first.cell.kind() == Cell.Kind.GAP))
                .min((a, b) -> Integer.compare(a.row, b.row))
                .map(first -> new Fault(first.row, complaint(first.cell, wanted)))
                .or(() -> unclear(fileHasDecimalCommas));
    }

    private Optional<Fault> unclear(boolean fileHasDecimalCommas) {
        String advice = "; write numbers with one decimal mark and no thousands separator";
        if (point.isPresent() && comma.isPresent()) {
            return Optional.of(new Fault(
                    Math.max(comma.get().row, point.get().row),
                    "the column has both " + comma.get().cell.quoted() + " and "
                            + point.get().cell.quoted() + advice));
        }
        return comma.filter(first -> !fileHasDecimalCommas)
                .or(() -> point.filter(first -> !pointIsDecimal && (hasWholeNumbers || fileHasDecimalCommas)))
                .map(first -> new Fault(first.row, first.cell.quoted() + " may have decimals or thousands" + advice));
    }

    private static String complaint(Cell cell, Cell.Kind wanted) {
        if (cell.kind() == Cell.Kind.UNCLEAR_DATE) {
            return cell.quoted() + " is not a valid ISO date; write the year first, as in 2024-03-01 06:00";
        }
        return cell.text().isEmpty()
                ? "a value is missing"
                : "expected " + wanted.description + " but found " + cell.quoted();
    }
}
