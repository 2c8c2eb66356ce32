package io.polyflux.cli;

import io.polyflux.checkpoint.Archive;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Every warning of a run, each once. Only the first rank's list is whole, and that is the one that is written. */
final class Warnings {
    private static final String COUNT = "warnings.count";

    /** The line or flag that set a key, and the folders of a path: a resumed run may reach its case in another way. */
    private static final Pattern WHEREABOUTS =
            Pattern.compile("^(?:.*?:\\d+|--set .*?): (?=[^ ]+: )|(?<=^|: )(?:[A-Za-z]:)?[^:]*[/\\\\](?=[^:]+: )");

    private final Consumer<String> listener;
    private final Set<String> warnings = new LinkedHashSet<>();

    /** The listener hears of each new warning, but not of those that have been {@code shown} already. */
    Warnings(List<String> shown, Consumer<String> listener) {
        this.listener = listener;
        warnings.addAll(shown);
    }

    void warn(String warning) {
        if (warnings.add(warning)) {
            listener.accept(warning);
        }
    }

    /** Keeps a warning without showing it. */
    void record(String warning) {
        warnings.add(warning);
    }

    List<String> all() {
        return List.copyOf(warnings);
    }

    /** A checkpoint's warnings come first, as they are the older, and stand for those that reading the case has repeated. */
    void carry(Archive archive) {
        if (archive.has(COUNT)) {
            List<String> present = all();
            warnings.clear();
            long count = archive.count(COUNT, present.size());
            for (int k = 0; k < count; k++) {
                warnings.add(archive.text("warnings." + k, k < present.size() ? present.get(k) : ""));
            }
            List<String> known = warnings.stream().map(Warnings::gistOf).toList();
            present.stream().filter(warning -> !known.contains(gistOf(warning))).forEach(warnings::add);
        }
    }

    private static String gistOf(String warning) {
        return WHEREABOUTS.matcher(warning).replaceAll("");
    }
}
