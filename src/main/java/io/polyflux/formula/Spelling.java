package io.polyflux.formula;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Finds the names that a misspelt one may have meant. */
public final class Spelling {
    private static final int MOST_SUGGESTED = 3;
    private static final int MOST_LISTED = 40;

    /** The work grows with the square of the length. */
    private static final int LONGEST_COMPARED = 100;

    private Spelling() {}

    /** Suggests the nearest valid names, or lists them all if none is near. */
    public static String advice(String word, Collection<String> valid) {
        List<String> nearest = nearest(word, valid);
        if (!nearest.isEmpty()) {
            return "did you mean \"" + String.join("\" or \"", nearest) + "\"?";
        }
        if (valid.isEmpty()) {
            return "there is none to choose from";
        }
        return "choose from " + valid.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (valid.size() > MOST_LISTED ? ", ..." : "");
    }

    /** The valid names at the least edit distance, if that is small for a word of this length. */
    public static List<String> nearest(String word, Collection<String> valid) {
        if (word.length() > LONGEST_COMPARED) {
            return valid.contains(word) ? List.of(word) : List.of();
        }
        int tolerance = Math.min(3, (word.length() + 1) / 3);
        for (int edits = 0; edits <= tolerance; edits++) {
            int allowed = edits;
            List<String> found = valid.stream()
                    .filter(name -> Math.abs(name.length() - word.length()) <= allowed)
                    .filter(name -> distance(word.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT)) <= allowed)
                    .limit(MOST_SUGGESTED)
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    /** Counts insertions, deletions, substitutions and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] rows = new int[3][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            int[] row = rows[i % 3];
            int[] above = rows[(i + 2) % 3];
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    row[j] = i + j;
                    continue;
                }
                int substitution = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(substitution, Math.min(above[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], rows[(i + 1) % 3][j - 2] + 1);
                }
            }
        }
        return rows[a.length() % 3][b.length()];
    }
}
