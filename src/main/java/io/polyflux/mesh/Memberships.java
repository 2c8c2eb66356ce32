package io.polyflux.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Sorts cells or sides into kinds: two are of one kind if they are in just the same named groups. */
public final class Memberships {
    private final int[] kindOf;
    private final List<List<String>> namesOfKind = new ArrayList<>(List.of(List.of()));

    /** For items numbered below {@code count}. */
    public Memberships(Map<String, int[]> groups, int count) {
        kindOf = new int[count];
        groups.forEach((name, members) -> {
            Map<Integer, Integer> successors = new HashMap<>();
            for (int member : members) {
                kindOf[member] = successors.computeIfAbsent(kindOf[member], kind -> extend(kind, name));
            }
        });
    }

    private int extend(int kind, String name) {
        namesOfKind.add(
                Stream.concat(namesOfKind.get(kind).stream(), Stream.of(name)).toList());
        return namesOfKind.size() - 1;
    }

    public int kindOf(int item) {
        return kindOf[item];
    }

    public List<String> namesOf(int item) {
        return namesOfKind.get(kindOf[item]);
    }
}
