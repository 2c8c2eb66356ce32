package io.polyflux.casefile;

import io.polyflux.error.InputException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Gathers a case's mistakes, so that the user sees them all at once, in the order of their lines. */
final class Mistakes {
    private static final int MOST_SHOWN = 50;

    /** After this many, no more values are read: looking for suggestions would take long. */
    private static final int MOST_SOUGHT = 200;

    private final Map<String, Integer> lineOfMessage = new LinkedHashMap<>();

    void add(Origin origin, InputException mistake) {
        lineOfMessage.putIfAbsent(mistake.getMessage(), origin.line());
    }

    /** The result, or nothing if it raised a mistake, which is then kept. */
    <T> Optional<T> attempt(Origin origin, Supplier<T> action) {
        if (lineOfMessage.size() >= MOST_SOUGHT) {
            return Optional.empty();
        }
        try {
            return Optional.of(action.get());
        } catch (InputException mistake) {
            add(origin, mistake);
            return Optional.empty();
        }
    }

    boolean isEmpty() {
        return lineOfMessage.isEmpty();
    }

    void throwIfAny() {
        if (lineOfMessage.isEmpty()) {
            return;
        }
        String shown = lineOfMessage.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(MOST_SHOWN)
                .map(Map.Entry::getKey)
                .collect(Collectors.joining("\n"));
        int hidden = lineOfMessage.size() - MOST_SHOWN;
        String count = (lineOfMessage.size() >= MOST_SOUGHT ? "at least " : "") + hidden;
        throw new InputException(hidden > 0 ? shown + "\nand " + count + " more mistakes" : shown);
    }
}
