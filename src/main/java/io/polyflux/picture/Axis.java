package io.polyflux.picture;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A labelled scale from {@code start} to {@code end}, which may run downwards. */
record Axis(String label, double start, double end, boolean logarithmic) {
    /** Values that agree to this fraction differ by round-off alone. */
    private static final double SAME = 1e-11;

    private static final double TINY = 1e-290;
    private static final int[] ROUND_STEPS = {1, 2, 5};

    record Tick(double value, String text) {}

    /** An axis that holds the values from low to high with a margin, even if they are equal or there are none. */
    static Axis around(String label, double low, double high, boolean logarithmic, double margin) {
        if (!(low <= high)) {
            return new Axis(label, logarithmic ? 0.1 : 0, 1, logarithmic);
        }
        if (logarithmic) {
            double factor = Math.max(1.1, Math.exp(margin * (Math.log(high) - Math.log(low))));
            return new Axis(label, Math.max(TINY, low / factor), Math.max(10 * TINY, high * factor), true);
        }
        double size = Math.max(Math.abs(low), Math.abs(high));
        double room = differ(low, high) ? margin * (high - low) : size > TINY ? size / 10 : 1;
        return new Axis(label, low - room, high + room, false);
    }

    static boolean differ(double low, double high) {
        return high - low > SAME * Math.max(Math.abs(low), Math.abs(high)) + TINY;
    }

    Axis reversed() {
        return new Axis(label, end, start, logarithmic);
    }

    /** 0 at the start and 1 at the end. */
    double fraction(double value) {
        return logarithmic
                ? (Math.log(value) - Math.log(start)) / (Math.log(end) - Math.log(start))
                : (value - start) / (end - start);
    }

    /** Round values, about {@code most} of them or fewer. */
    List<Tick> ticks(int most) {
        double low = Math.min(start, end);
        double high = Math.max(start, end);
        return logarithmic && high > 5 * low ? powers(low, high, most) : multiples(low, high, most);
    }

    private static List<Tick> multiples(double low, double high, int most) {
        BigDecimal step = roundStep((high - low) / most);
        BigDecimal first = new BigDecimal(low - 1e-9 * (high - low)).divide(step, 0, RoundingMode.CEILING);
        return Stream.iterate(first.multiply(step), step::add)
                .takeWhile(value -> value.doubleValue() <= high + 1e-9 * (high - low))
                .limit(most + 1L)
                .map(value -> new Tick(value.doubleValue(), Numerals.of(value, Math.max(-low, high))))
                .toList();
    }

    private static BigDecimal roundStep(double least) {
        int exponent = (int) Math.floor(Math.log10(least));
        return Arrays.stream(ROUND_STEPS)
                .mapToObj(digit -> BigDecimal.valueOf(digit, -exponent))
                .filter(step -> step.doubleValue() >= least)
                .findFirst()
                .orElse(BigDecimal.valueOf(1, -exponent - 1));
    }

    private static List<Tick> powers(double low, double high, int most) {
        double decades = Math.log10(high) - Math.log10(low);
        int[] digits = decades < 2 ? ROUND_STEPS : new int[] {1};
        int stride = (int) Math.ceil(decades / most);
        return IntStream.rangeClosed((int) Math.floor(Math.log10(low)), (int) Math.ceil(Math.log10(high)))
                .filter(exponent -> exponent % stride == 0)
                .boxed()
                .flatMap(exponent -> Arrays.stream(digits).mapToObj(digit -> BigDecimal.valueOf(digit, -exponent)))
                .filter(value -> low <= value.doubleValue() && value.doubleValue() <= high)
                .map(value -> new Tick(value.doubleValue(), Numerals.of(value, low)))
                .toList();
    }
}
