package io.polyflux.field.io;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** ISO 8601 dates as seconds since 1970, and times of day as seconds. A date without a zone is taken as UTC. */
public final class Dates {
    private static final String CLOCK = "(?<hour>\\d{1,6}):(?<minute>[0-5]\\d)(?::(?<second>[0-5]\\d(?:[.,]\\d+)?))?"
            + " ?(?:Z|UTC|GMT|(?<zone>[+-]\\d\\d(?::?\\d\\d)?))?";
    private static final Pattern TIME = Pattern.compile(CLOCK, Pattern.CASE_INSENSITIVE);
    private static final Pattern DATE = Pattern.compile(
            "(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)(?:(?:T| +)(?<time>.+))?",
            Pattern.CASE_INSENSITIVE);

    /** Wherever dates are written with points and the year last, the day comes first. */
    private static final Pattern DAY_FIRST = Pattern.compile("^(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})");

    private Dates() {}

    public static OptionalDouble date(String text) {
        Matcher date = DATE.matcher(DAY_FIRST.matcher(text).replaceFirst("$3-$2-$1"));
        if (!date.matches()) {
            return OptionalDouble.empty();
        }
        try {
            double midnight = (double) LocalDate.of(whole(date, "year"), whole(date, "month"), whole(date, "day"))
                    .atStartOfDay()
                    .toEpochSecond(ZoneOffset.UTC);
            OptionalDouble time = date.group("time") == null ? OptionalDouble.of(0) : clock(date.group("time"));
            return time.isEmpty() ? time : OptionalDouble.of(midnight + time.getAsDouble());
        } catch (DateTimeException notInTheCalendar) {
            return OptionalDouble.empty();
        }
    }

    /** Reads {@code h:mm} or {@code h:mm:ss}, and takes off its zone's offset. */
    static OptionalDouble clock(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            return OptionalDouble.empty();
        }
        String second = time.group("second");
        String zone = time.group("zone");
        try {
            return OptionalDouble.of(3600.0 * whole(time, "hour")
                    + 60 * whole(time, "minute")
                    + (second == null ? 0 : Double.parseDouble(second.replace(',', '.')))
                    - (zone == null ? 0 : ZoneOffset.of(zone).getTotalSeconds()));
        } catch (DateTimeException noSuchZone) {
            return OptionalDouble.empty();
        }
    }

    public static String text(double seconds) {
        Instant instant = Instant.ofEpochMilli(Math.round(1000 * seconds));
        return LocalDateTime.ofInstant(instant, ZoneOffset.UTC).format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }

    private static int whole(Matcher matcher, String group) {
        return Integer.parseInt(matcher.group(group));
    }
}
