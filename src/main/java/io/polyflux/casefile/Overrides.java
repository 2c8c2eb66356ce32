package io.polyflux.casefile;

import io.polyflux.error.InputException;
import io.polyflux.formula.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Applies {@code --set KEY=VALUE} to a case's document. */
final class Overrides {
    /** Splits at the first equals sign that is not within a quoted key. */
    private static final Pattern ASSIGNMENT =
            Pattern.compile("((?:[^=\"'\n]++|\"[^\"]*+\"|'[^']*+')++)=(.*)", Pattern.DOTALL);

    private static final Pattern NEXT_PAIR = Pattern.compile(",\\s*(?=[\\w.-]+\\s*=(?!=))");

    private static final Map<String, String> MESH_ALTERNATIVES = Map.of("file", "rectangle", "rectangle", "file");

    private Overrides() {}

    static void apply(Value.Table root, List<String> assignments, Mistakes mistakes) {
        for (String assignment : assignments) {
            Origin origin = Origin.ofFlag("--set " + assignment);
            mistakes.attempt(origin, () -> assign(root, assignment, origin));
        }
    }

    /** Applies a flag's {@code KEY=VALUE,KEY=VALUE}. A value may have commas of its own. */
    static void applyList(Value.Table table, String flag, String list, Mistakes mistakes) {
        for (String assignment : NEXT_PAIR.splitAsStream(list).toList()) {
            Origin origin = Origin.ofFlag(flag + " " + assignment);
            if (ASSIGNMENT.matcher(assignment).matches()) {
                mistakes.attempt(origin, () -> assign(table, assignment, origin));
            } else {
                mistakes.add(origin, origin.mistake("expected KEY=VALUE, as in density=1,u=0"));
            }
        }
    }

    private static Value assign(Value.Table root, String assignment, Origin origin) {
        Matcher parts = ASSIGNMENT.matcher(assignment);
        if (!parts.matches()) {
            throw origin.mistake("expected KEY=VALUE, as in time.end=10");
        }
        return assign(root, parts.group(1), value(parts.group(2).strip(), origin), origin);
    }

    static Value assign(Value.Table root, String key, Value value, Origin origin) {
        List<String> path = TomlReader.dottedKey(key)
                .orElseThrow(() -> origin.mistake("not a TOML key; quote a part that has spaces or accents"));
        if (path.size() > 1 && path.get(0).equals("mesh") && root.entries().get("mesh") instanceof Value.Table mesh) {
            mesh.entries().remove(MESH_ALTERNATIVES.get(path.get(1)));
        }
        Value parent = root;
        for (String name : path.subList(0, path.size() - 1)) {
            parent = child(parent, name, origin);
        }
        asTable(parent, origin).entries().put(path.get(path.size() - 1), value);
        return value;
    }

    /** A table's entry, made if absent; or the table of that name in an array, as in gauge.pier.x. */
    private static Value child(Value parent, String name, Origin origin) {
        if (!(parent instanceof Value.Array array)) {
            return asTable(parent, origin).entries().computeIfAbsent(name, absent -> new Value.Table(origin));
        }
        Map<String, Value> named = new LinkedHashMap<>();
        for (Value item : array.items()) {
            if (asTable(item, origin).entries().get("name") instanceof Value.Text itemName) {
                named.put(itemName.text(), item);
            }
        }
        if (!named.containsKey(name)) {
            throw origin.mistake("nothing is named \"" + name + "\"; " + Spelling.advice(name, named.keySet()));
        }
        return named.get(name);
    }

    private static Value.Table asTable(Value value, Origin origin) {
        if (value instanceof Value.Table table) {
            return table;
        }
        throw origin.mistake("the value at " + value.origin().place() + " is not a table; set it as a whole");
    }

    static Value value(String text, Origin origin) {
        try {
            Map<String, Value> entries =
                    TomlReader.read("value = " + text, line -> origin).entries();
            return entries.size() == 1 ? entries.get("value") : new Value.Text(text, origin);
        } catch (InputException notToml) {
            return new Value.Text(text, origin);
        }
    }
}
