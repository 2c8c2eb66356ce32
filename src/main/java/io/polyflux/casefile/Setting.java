package io.polyflux.casefile;

import io.polyflux.error.InputException;
import io.polyflux.formula.Formula;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A value that a program gives to a dotted key of a case. */
public final class Setting {
    private final String key;
    private final Function<Origin, Value> value;

    private Setting(String key, Function<Origin, Value> value) {
        this.key = key;
        this.value = value;
    }

    /** Read as {@code --set} reads it: as TOML, or else as a bare string. */
    public static Setting of(String key, String toml) {
        return new Setting(key, origin -> Overrides.value(toml.strip(), origin));
    }

    public static Setting ofText(String key, String text) {
        return new Setting(key, origin -> new Value.Text(text, origin));
    }

    public static Setting of(String key, Formula function) {
        return new Setting(key, origin -> new Value.Code(function, origin));
    }

    public static Setting ofPairs(String key, List<List<String>> pairs) {
        return new Setting(
                key,
                origin -> array(
                        pairs.stream()
                                .map(pair -> array(pair.stream().map(name -> new Value.Text(name, origin)), origin)),
                        origin));
    }

    private static Value array(Stream<Value> items, Origin origin) {
        return new Value.Array(items.toList(), origin);
    }

    void applyTo(Value.Table root, Mistakes mistakes) {
        Origin origin = Origin.ofFlag(CaseFile.PROGRAM);
        try {
            Overrides.assign(root, key, value.apply(origin), origin);
        } catch (InputException mistake) {
            mistakes.add(origin, new InputException(mistake.getMessage() + " (in " + key + ")"));
        }
    }
}
