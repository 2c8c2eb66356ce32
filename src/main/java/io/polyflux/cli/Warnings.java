package io.polyflux.cli;

import io.polyflux.checkpoint.Archive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Every warning of a run, each once. Only the first rank's list is whole, and that is the one that is written. */
final class Warnings {
    private static final String COUNT = "warnings.count";

    /** The line or flag that set a key, and the folders of a path: a resumed run may reach its case in another way. */
    private static final Pattern WHEREABOUTS =
            Pattern.compile("^(?:.*?:\\d+|--set .*?): (?=[^ ]+: )|(?<=^|: )[^:]*[/\\\\](?=[^ :]+: )");

    private final Consumer<String> listener;
    private final Map<String, String> byGist = new LinkedHashMap<>();

    /** The listener hears of each new warning, but not of those that have been {@code shown} already. */
    Warnings(List<String> shown, Consumer<String> listener) {
        this.listener = listener;
        shown.forEach(this::record);
    }

    void warn(String warning) {
        if (record(warning)) {
            listener.accept(warning);
        }
    }

    /** Keeps a warning without showing it. Returns whether it is new. */
    boolean record(String warning) {
        return !byGist.containsValue(warning) && byGist.putIfAbsent(gistOf(warning), warning) == null;
    }

    private static String gistOf(String warning) {
        return WHEREABOUTS.matcher(warning).replaceAll("");
    }

    List<String> all() {
        return List.copyOf(byGist.values());
    }

    /** A checkpoint's warnings come first, as they are the older. */
    void carry(Archive archive) {
        if (archive.has(COUNT)) {
            List<String> present = all();
            byGist.clear();
            long count = archive.count(COUNT, present.size());
            for (int k = 0; k < count; k++) {
                record(archive.text("warnings." + k, k < present.size() ? present.get(k) : ""));
            }
            present.forEach(this::record);
        }
    }
}
