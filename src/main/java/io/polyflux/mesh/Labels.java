package io.polyflux.mesh;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Everything in a mesh that has a name, in the order of the input. */
record Labels(
        Map<String, int[]> boundaries,
        Map<String, int[]> interiorLines,
        Map<String, int[]> regions,
        Map<String, double[]> nodeData,
        Map<String, double[]> cellData) {

    Labels {
        nodeData = Collections.unmodifiableMap(nodeData);
        cellData = Collections.unmodifiableMap(cellData);
    }

    /** Drops the boundary sides that now have a twin, and the groups left empty. */
    Labels withBoundariesOf(int[] twin) {
        Map<String, int[]> remaining = new LinkedHashMap<>();
        boundaries.forEach((name, sides) -> {
            int[] open = Arrays.stream(sides).filter(side -> twin[side] < 0).toArray();
            if (open.length > 0) {
                remaining.put(name, open);
            }
        });
        return new Labels(remaining, interiorLines, regions, nodeData, cellData);
    }

    static Map<String, int[]> copyOf(Map<String, int[]> groups) {
        Map<String, int[]> copy = new LinkedHashMap<>();
        groups.forEach((name, members) -> copy.put(name, members.clone()));
        return Collections.unmodifiableMap(copy);
    }
}
