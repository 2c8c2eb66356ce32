package io.polyflux.casefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;

/** One of the ways in which editors, spreadsheets and old programs save the same text. */
record Dialect(
        Charset charset,
        boolean marked,
        String lineEnd,
        String separator,
        boolean decimalCommas,
        boolean fortran,
        boolean upperCase,
        boolean blankRows,
        String title) {
    static final Dialect PLAIN = new Dialect(UTF_8, false, "\n", " ", false, false, false, false, "");

    static Dialect any(Random random) {
        Charset charset = oneOf(random, List.of(UTF_8, UTF_16, UTF_16LE, UTF_16BE, ISO_8859_1));
        String separator = oneOf(random, List.of(",", ", ", ";", "\t", " ", "   "));
        return new Dialect(
                charset,
                charset.equals(UTF_8) && random.nextBoolean(),
                oneOf(random, List.of("\n", "\r\n", "\r")),
                separator,
                !separator.contains(",") && random.nextBoolean(),
                random.nextInt(4) == 0,
                random.nextBoolean(),
                random.nextBoolean(),
                oneOf(random, List.of("", "Mühlbach", "Survey of 2024, sheet 7", "100 year 24 hour storm", "# Débit")));
    }

    /** Each row has words and numbers with a space between them. */
    byte[] table(List<String> rows) {
        String body = rows.stream()
                .map(row -> Arrays.stream(row.split(" ")).map(this::cell).collect(Collectors.joining(separator)))
                .collect(Collectors.joining(blankRows ? "\n\n" : "\n"));
        return text((title.isEmpty() ? "" : title + "\n") + body + (blankRows ? "\n \n" : ""));
    }

    byte[] text(String text) {
        return ((marked ? "\uFEFF" : "") + text.replace("\n", lineEnd)).getBytes(charset);
    }

    private String cell(String text) {
        if (Character.isLetter(text.charAt(0))) {
            return upperCase ? text.toUpperCase(Locale.ROOT) : text;
        }
        String number = fortran
                ? String.format(Locale.ROOT, "%.9E", new BigDecimal(text)).replace('E', 'D')
                : text;
        return decimalCommas ? number.replace('.', ',') : number;
    }

    private static <T> T oneOf(Random random, List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
