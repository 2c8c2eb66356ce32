package io.polyflux.casefile;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Writes values as TOML that reads back to the same bits. */
final class TomlWriter {
    private TomlWriter() {}

    /** A document whose root holds only tables and arrays of tables, as a valid case's does. */
    static String document(Value.Table root) {
        StringJoiner sections = new StringJoiner("\n");
        root.entries().forEach((name, value) -> addSections(key(name), value, sections));
        return sections.toString();
    }

    static String key(String name) {
        return name.matches("[A-Za-z0-9_-]+") ? name : quoted(name);
    }

    static String inline(Value value) {
        if (value instanceof Value.Text text) {
            return quoted(text.text());
        }
        if (value instanceof Value.Whole whole) {
            return Long.toString(whole.number());
        }
        if (value instanceof Value.Real real) {
            return Double.toString(real.number()).toLowerCase(Locale.ROOT).replace("infinity", "inf");
        }
        if (value instanceof Value.Array array) {
            StringJoiner items = new StringJoiner(", ", "[", "]");
            array.items().forEach(item -> items.add(inline(item)));
            return items.toString();
        }
        if (value instanceof Value.Table table) {
            StringJoiner pairs = new StringJoiner(", ", "{ ", " }");
            table.entries().entrySet().forEach(entry -> pairs.add(pair(entry)));
            return pairs.toString();
        }
        return value instanceof Value.Other other ? other.spelling() : quoted("<a function of the program>");
    }

    private static void addSections(String path, Value value, StringJoiner sections) {
        if (value instanceof Value.Array array) {
            array.items().forEach(item -> sections.add(section("[[" + path + "]]", (Value.Table) item)));
        } else if (value instanceof Value.Table table) {
            if (allTables(table.entries().values())) {
                table.entries().forEach((name, child) -> addSections(path + "." + key(name), child, sections));
            } else {
                sections.add(section("[" + path + "]", table));
            }
        }
    }

    private static boolean allTables(Collection<Value> values) {
        return values.stream().allMatch(Value.Table.class::isInstance);
    }

    private static String section(String header, Value.Table table) {
        StringBuilder text = new StringBuilder(header).append('\n');
        table.entries().entrySet().forEach(entry -> text.append(pair(entry)).append('\n'));
        return text.toString();
    }

    static String pair(Map.Entry<String, Value> entry) {
        return key(entry.getKey()) + " = " + inline(entry.getValue());
    }

    static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '"', '\\' -> quoted.append('\\').append(c);
                case '\n' -> quoted.append("\\n");
                default ->
                    quoted.append(Character.isISOControl(c) ? String.format(Locale.ROOT, "\\u%04x", (int) c) : c);
            }
        }
        return quoted.append('"').toString();
    }
}
