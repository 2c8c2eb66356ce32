package io.polyflux.casefile;

import java.util.Set;

/** Reserved keys and choices. They are refused as such, so that nobody hunts for a spelling mistake in them. */
final class Unavailable {
    static final String NOTICE = "not available in this version";

    private static final Set<String> KEYS = Set.of("time.steady", "output.forces");
    private static final Set<String> WORDS = Set.of("farfield", "pressure-outlet", "total-inlet");

    private Unavailable() {}

    static boolean isKey(String key) {
        return KEYS.contains(key);
    }

    static boolean isWord(String word) {
        return WORDS.contains(word);
    }
}
