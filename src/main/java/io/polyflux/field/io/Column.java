package io.polyflux.field.io;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A column of a table. Its faults are only noted, since they do not matter unless the column is used. */
final class Column {
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    private final Map<Cell.Kind, Sighting> firstOfKind = new EnumMap<>(Cell.Kind.class);
    private double[] values = new double[16];
    private int size;
    private Optional<Sighting> point = Optional.empty();
    private Optional<Sighting> comma = Optional.empty();
    private boolean commaIsDecimal;

    /** A cell and its row. */
    record Sighting(int row, Cell cell) {}

    /** A cell that cannot be used, and why. */
    record Fault(int row, String cause) {}

    /** {@code expectsCommas} says that the file's separator is the one that goes with decimal commas. */
    Column(boolean expectsCommas) {
        commaIsDecimal = expectsCommas;
    }

    void add(Cell cell) {
        if (!firstOfKind.containsKey(cell.kind())) {
            firstOfKind.put(cell.kind(), new Sighting(size, cell));
        }
        if (cell.kind() == Cell.Kind.NUMBER && cell.text().indexOf(',') >= 0) {
            comma = comma.or(() -> Optional.of(new Sighting(size, cell)));
            commaIsDecimal =
                    commaIsDecimal || !LIKE_THOUSANDS.matcher(cell.text()).matches();
        } else if (point.isEmpty()
                && cell.kind() == Cell.Kind.NUMBER
                && cell.text().indexOf('.') >= 0) {
            point = Optional.of(new Sighting(size, cell));
        }
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = cell.value();
    }

    double[] values() {
        return Arrays.copyOf(values, size);
    }

    /** The kind of the first cell that is not a gap. */
    Cell.Kind kind() {
        return firstOfKind.values().stream()
                .filter(first -> first.cell.kind() != Cell.Kind.GAP)
                .min((a, b) -> Integer.compare(a.row, b.row))
                .map(first -> first.cell.kind())
                .orElse(Cell.Kind.GAP);
    }

    boolean showsDecimalCommas() {
        return comma.isPresent() && commaIsDecimal;
    }

    /** The first cell that is not of the kind, or else a number whose comma could mean two things. */
    Optional<Fault> fault(Cell.Kind wanted, boolean gapsAllowed, boolean fileHasDecimalCommas) {
        return firstOfKind.values().stream()
                .filter(first -> first.cell.kind() != wanted && !(gapsAllowed && first.cell.kind() == Cell.Kind.GAP))
                .min((a, b) -> Integer.compare(a.row, b.row))
                .map(first -> new Fault(first.row, complaint(first.cell, wanted)))
                .or(() -> comma.flatMap(first -> unclear(first, fileHasDecimalCommas)));
    }

    private Optional<Fault> unclear(Sighting withComma, boolean fileHasDecimalCommas) {
        String advice = "; write numbers with one decimal mark and no thousands separator";
        if (point.isPresent()) {
            return Optional.of(new Fault(
                    Math.max(withComma.row, point.get().row),
                    "the column has both " + withComma.cell.quoted() + " and "
                            + point.get().cell.quoted() + advice));
        }
        return fileHasDecimalCommas
                ? Optional.empty()
                : Optional.of(new Fault(
                        withComma.row,
                        "the comma in " + withComma.cell.quoted() + " may mark decimals or thousands" + advice));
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
