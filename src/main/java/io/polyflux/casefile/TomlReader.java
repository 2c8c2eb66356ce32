package io.polyflux.casefile;

import io.polyflux.error.InputException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Parses TOML into located values. */
final class TomlReader {
    static final int MAX_NESTING = 32;

    /** The parser takes seconds over many more. */
    static final int MAX_VALUES = 50_000;

    /** A comment, a string or a mark: enough of the grammar to measure nesting and count values. */
    private static final Pattern STRUCTURE =
            Pattern.compile("#[^\n]*+|(?s:\"\"\".*?\"\"\"|'''.*?''')|\"[^\"\n]*+\"|'[^'\n]*+'|[\\[\\]{}\n,=]");

    private final IntFunction<Origin> originOfLine;

    private TomlReader(IntFunction<Origin> originOfLine) {
        this.originOfLine = originOfLine;
    }

    /** The document's root table; throws an InputException that lists the lines that are not TOML. */
    static Value.Table read(String text, IntFunction<Origin> originOfLine) {
        TomlReader reader = new TomlReader(originOfLine);
        reader.checkLimits(text);
        TomlParseResult result = parse(text).orElseThrow(() -> reader.unparsable(text));
        reader.checkSyntax(text, result.errors());
        return reader.table(result, originOfLine.apply(1), 0);
    }

    /** The parts of a key such as {@code boundary."open sea".type}, if it is one. */
    static Optional<List<String>> dottedKey(String text) {
        try {
            return Optional.of(Toml.parseDottedKey(text.strip()));
        } catch (RuntimeException | AssertionError notAKey) {
            return Optional.empty();
        }
    }

    /** Nothing if the parser itself fails, as it can on a malformed escape. */
    private static Optional<TomlParseResult> parse(String text) {
        try {
            return Optional.of(Toml.parse(text));
        } catch (RuntimeException | AssertionError | StackOverflowError failure) {
            return Optional.empty();
        }
    }

    /** Finds the line at fault by bisection. */
    private InputException unparsable(String text) {
        List<String> lines = text.lines().toList();
        int good = 0;
        int bad = lines.size();
        while (bad - good > 1) {
            int middle = (good + bad) / 2;
            if (parse(String.join("\n", lines.subList(0, middle))).isPresent()) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return originOfLine.apply(bad).mistake("not valid TOML" + advice(lines.get(bad - 1)));
    }

    /** Comes before parsing, because the parser recurses without a limit. */
    private void checkLimits(String text) {
        int depth = 0;
        int values = 0;
        int line = 1;
        for (Matcher found = STRUCTURE.matcher(text); found.find(); ) {
            String token = found.group();
            line += token.length() - token.replace("\n", "").length();
            depth = Math.max(0, depth + ("[{".contains(token) ? 1 : "]}".contains(token) ? -1 : 0));
            if (depth > MAX_NESTING) {
                throw originOfLine.apply(line).mistake("nested more than " + MAX_NESTING + " deep");
            }
            if (",=[".contains(token) && ++values > MAX_VALUES) {
                throw originOfLine
                        .apply(line)
                        .mistake("more than " + MAX_VALUES
                                + " values, the limit for a case; put long lists in data files");
            }
        }
    }

    private void checkSyntax(String text, List<TomlParseError> errors) {
        Mistakes mistakes = new Mistakes();
        String[] lines = text.split("\n", -1);
        int previous = 0;
        for (TomlParseError error : errors) {
            int line = Math.min(error.position().line(), lines.length);
            // Further errors on a line follow from its first.
            if (line != previous) {
                Origin origin = originOfLine.apply(line);
                String cause = "not valid TOML at column " + error.position().column() + ": " + error.getMessage();
                boolean repeated = error.getMessage().contains("previously defined");
                mistakes.add(origin, origin.mistake(repeated ? cause : cause + advice(lines[line - 1])));
            }
            previous = line;
        }
        mistakes.throwIfAny();
    }

    private static String advice(String line) {
        String value = line.substring(line.indexOf('=') + 1).strip();
        if (line.matches("[^\"']*[\\p{Z}&&[^ ]].*")) {
            return "; replace the special space with a plain one";
        }
        if (value.matches("[\\p{Pi}\\p{Pf}\\u201E].*|[\\u2212\\u2013][0-9].*")) {
            return "; write plain \"quotes\" and a plain -, not those of a word processor";
        }
        if (value.contains("\\")) {
            return "; write a path with / or in 'single quotes'";
        }
        if (value.matches("-?[0-9]+,[0-9].*|-?\\.[0-9].*|-?[0-9]+\\.([^0-9].*)?")) {
            return "; a decimal has a point with digits on both sides, as in 0.5";
        }
        return line.contains("=") && value.matches("[^\"'\\[{].*") ? "; words and formulas go in \"quotes\"" : "";
    }

    private Value.Table table(TomlTable source, Origin origin, int depth) {
        Value.Table table = new Value.Table(origin);
        List<String> keys = new ArrayList<>(source.keySet());
        keys.sort(Comparator.comparing(
                key -> source.inputPositionOf(List.of(key)),
                Comparator.comparingInt(TomlPosition::line).thenComparingInt(TomlPosition::column)));
        for (String key : keys) {
            List<String> path = List.of(key);
            table.entries().put(key, value(source.get(path), source.inputPositionOf(path), depth + 1));
        }
        return table;
    }

    private Value value(Object source, TomlPosition position, int depth) {
        Origin origin = originOfLine.apply(position.line());
        if (depth > MAX_NESTING) {
            throw origin.mistake("nested more than " + MAX_NESTING + " deep");
        }
        if (source instanceof TomlTable table) {
            return table(table, origin, depth);
        }
        if (source instanceof TomlArray array) {
            List<Value> items = new ArrayList<>();
            for (int i = 0; i < array.size(); i++) {
                items.add(value(array.get(i), array.inputPositionOf(i), depth + 1));
            }
            return new Value.Array(items, origin);
        }
        if (source instanceof Long number) {
            return new Value.Whole(number, origin);
        }
        if (source instanceof Double number) {
            return new Value.Real(number, origin);
        }
        if (source instanceof Temporal moment && !(moment instanceof LocalDate)) {
            // TOML needs the seconds, which toString leaves out when they are zero.
            DateTimeFormatter form =
                    moment instanceof LocalTime ? DateTimeFormatter.ISO_TIME : DateTimeFormatter.ISO_DATE_TIME;
            return new Value.Other(form.format(moment), origin);
        }
        return source instanceof String text
                ? new Value.Text(text, origin)
                : new Value.Other(source.toString(), origin);
    }
}
