package io.polyflux.field.io;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The times of a series: numbers, dates or times of day, in a table's first column that is not text. */
public final class TimeColumn {
    private final Table table;
    private final int column;

    /** What times that are plain numbers may count. */
    public enum Unit {
        SECONDS(1, "s|secs?|seconds?"),
        MINUTES(60, "mins?|minutes?"),
        HOURS(3600, "h|hrs?|hours?"),
        DAYS(86_400, "d|days?");

        private final double seconds;
        private final Pattern inHeading;

        Unit(double seconds, String spellings) {
            this.seconds = seconds;
            inHeading = Pattern.compile("(?<!\\p{L})(" + spellings + ")(?!\\p{L})");
        }
    }

    public TimeColumn(Table table) {
        this.table = table;
        column = IntStream.range(0, table.width())
                .filter(index -> table.kind(index) != Cell.Kind.TEXT && table.kind(index) != Cell.Kind.GAP)
                .filter(index -> index + 1 == table.width() || !isDate(index + 1) || isDate(index))
                .findFirst()
                .orElse(0);
    }

    public boolean hasDates() {
        return isDate(column);
    }

    public boolean hasNumbers() {
        return !hasDates() && table.kind(column) != Cell.Kind.CLOCK;
    }

    /** The first column after the time, which may take one for the date and one for the time of day. */
    public int next() {
        boolean split = hasDates() && column + 1 < table.width() && table.kind(column + 1) == Cell.Kind.CLOCK;
        return column + (split ? 2 : 1);
    }

    /** The unit that the heading names, as in {@code time (h)}. */
    public Optional<Unit> statedUnit() {
        return Stream.of(Unit.values())
                .filter(unit -> table.headings(column).anyMatch(unit.inHeading.asPredicate()))
                .findFirst();
    }

    /** The ascending times in seconds; since 1970 if they are dates. Only numbers have a unit. */
    public double[] seconds(Unit unit) {
        if (hasNumbers()) {
            return Arrays.stream(table.ascending(column, "time"))
                    .map(time -> time * unit.seconds)
                    .toArray();
        }
        double[] times = table.values(column, hasDates() ? Cell.Kind.DATE : Cell.Kind.CLOCK, false);
        if (next() > column + 1) {
            double[] clock = table.values(column + 1, Cell.Kind.CLOCK, false);
            Arrays.setAll(times, row -> times[row] + clock[row]);
        }
        return table.ascending(times, "time");
    }

    private boolean isDate(int index) {
        return table.kind(index) == Cell.Kind.DATE || table.kind(index) == Cell.Kind.UNCLEAR_DATE;
    }
}
