package io.polyflux.field.io;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The times of a series: numbers, dates or times of day, in the column that has dates, is named so, or comes first. */
public final class TimeColumn {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]{1,20})[)\\]]");

    private final Table table;
    private final int column;

    /** What times that are plain numbers may count. */
    public enum Unit {
        MILLISECONDS(0.001, "ms|msecs?|milliseconds?"),
        SECONDS(1, "s|secs?|seconds?"),
        MINUTES(60, "mins?|minutes?"),
        HOURS(3600, "h|hrs?|hours?"),
        DAYS(86_400, "d|days?");

        private final double seconds;
        private final Pattern inHeading;

        Unit(double seconds, String spellings) {
            this.seconds = seconds;
            inHeading = Pattern.compile("(?<![\\p{L}\\d]|\\d[ -])(" + spellings + ")(?!\\p{L})");
        }
    }

    public TimeColumn(Table table) {
        this.table = table;
        column = IntStream.concat(
                        IntStream.concat(
                                IntStream.range(0, table.width()).filter(this::isDate),
                                table.find("time", "t").stream()),
                        IntStream.range(0, table.width())
                                .filter(index ->
                                        table.kind(index) == Cell.Kind.NUMBER || table.kind(index) == Cell.Kind.CLOCK))
                .findFirst()
                .orElse(0);
    }

    public boolean hasDates() {
        return isDate(column);
    }

    public boolean hasNumbers() {
        return !hasDates() && table.kind(column) != Cell.Kind.CLOCK;
    }

    /** Whether the header speaks of dates over plain numbers, which a spreadsheet counts in days from 1899. */
    public boolean hasSerialDates() {
        return hasNumbers() && table.headings(column).anyMatch(heading -> heading.startsWith("date"));
    }

    public boolean occupies(int index) {
        return index >= column && index < next();
    }

    /** The first column after the time, or else the first of all, that does not hold words. */
    public int valueColumn() {
        return IntStream.concat(IntStream.range(next(), table.width()), IntStream.range(0, column))
                .filter(index -> !table.holdsWords(index))
                .findFirst()
                .orElse(next() < table.width() || column == 0 ? next() : 0);
    }

    /** The time may take one column for the date and one for the time of day. */
    private int next() {
        boolean split = hasDates() && column + 1 < table.width() && table.kind(column + 1) == Cell.Kind.CLOCK;
        return column + (split ? 2 : 1);
    }

    /** The unit that the heading names, as in {@code time (h)}. */
    public Optional<Unit> statedUnit() {
        return Stream.of(Unit.values())
                .filter(unit -> unitTexts().anyMatch(unit.inHeading.asPredicate()))
                .findFirst();
    }

    /** What the heading has in brackets, if that is no known unit. */
    public Optional<String> unknownUnit() {
        return table.headings(column)
                .flatMap(TimeColumn::bracketed)
                .filter(text ->
                        hasNumbers() && statedUnit().isEmpty() && text.chars().anyMatch(Character::isLetter))
                .findFirst();
    }

    /** Lines above the last heading may be titles, so they count only in brackets, or if they name the time. */
    private Stream<String> unitTexts() {
        List<String> headings = table.headings(column).toList();
        return Stream.concat(
                IntStream.range(0, headings.size())
                        .filter(k -> k == headings.size() - 1 || headings.get(k).startsWith("time"))
                        .mapToObj(headings::get),
                headings.stream().flatMap(TimeColumn::bracketed));
    }

    private static Stream<String> bracketed(String heading) {
        return BRACKETS.matcher(heading).results().map(found -> found.group(1));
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
