package io.polyflux.casefile;

import io.polyflux.formula.Formula;
import io.polyflux.mesh.Mesh;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Reads {@code [mesh.boundaries]}, which names boundary edges by conditions on their middles. The first to hold wins. */
final class EdgeNames {
    private final Section table;
    private final Optional<Mesh> mesh;
    private final BitSet taken = new BitSet();

    EdgeNames(Section table, Optional<Mesh> mesh) {
        this.table = table;
        this.mesh = mesh;
    }

    /** The mesh with its new names; nothing after a mistake. */
    Optional<Mesh> read() {
        Map<String, int[]> groups = new LinkedHashMap<>();
        for (String name : table.keys()) {
            table.optional(name, entry -> sidesOf(name, entry)).ifPresent(sides -> groups.put(name, sides));
        }
        return mesh.filter(known -> groups.size() == table.keys().size()).map(known -> known.renaming(groups));
    }

    private int[] sidesOf(String name, Entry entry) {
        if (name.equals("default") || name.isBlank()) {
            throw entry.mistake("choose another name; [boundary.default] takes the edges that have no condition");
        }
        Formula condition = entry.formula();
        if (condition.dependsOnTime()) {
            throw entry.mistake("cannot depend on t");
        }
        return mesh.map(known -> claim(known, condition, entry)).orElse(new int[0]);
    }

    private int[] claim(Mesh known, Formula condition, Entry entry) {
        int[] matching = Arrays.stream(known.boundarySides())
                .filter(side -> holds(condition, known.middleX(side), known.middleY(side), entry))
                .toArray();
        if (matching.length == 0) {
            throw entry.mistake("holds at the middle of no boundary edge; those have " + extentOf(known));
        }
        int[] free = Arrays.stream(matching).filter(side -> !taken.get(side)).toArray();
        if (free.length == 0) {
            throw entry.mistake("the names above it have taken all its edges; put the narrower condition first");
        }
        Arrays.stream(free).forEach(taken::set);
        return free;
    }

    private static boolean holds(Formula condition, double x, double y, Entry entry) {
        double value = condition.at(x, y, 0);
        if (value != 0 && value != 1) {
            throw entry.mistake(
                    "expected a condition, such as \"x < 10\", but this is " + value + " at (" + x + ", " + y + ")");
        }
        return value == 1;
    }

    private static String extentOf(Mesh known) {
        DoubleSummaryStatistics x =
                Arrays.stream(known.boundarySides()).mapToDouble(known::middleX).summaryStatistics();
        DoubleSummaryStatistics y =
                Arrays.stream(known.boundarySides()).mapToDouble(known::middleY).summaryStatistics();
        return "x from " + x.getMin() + " to " + x.getMax() + " and y from " + y.getMin() + " to " + y.getMax();
    }
}
