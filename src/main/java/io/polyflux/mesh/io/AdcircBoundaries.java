package io.polyflux.mesh.io;

import io.polyflux.mesh.MeshBuilder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the open and the land segments that may end an ADCIRC or SCHISM file, as open1, open2, ... and land1, .... */
final class AdcircBoundaries {
    /** These values of IBTYPE are closed, whether or not the first node is repeated. */
    private static final Set<Long> ISLANDS = Set.of(1L, 11L, 21L);
    /** Each row of these has a node on either face of a barrier. */
    private static final Set<Long> BARRIERS = Set.of(4L, 24L, 64L, 5L, 25L);

    private final Rows rows;
    private final MeshBuilder builder;
    private final List<Chain> chains = new ArrayList<>();
    private final Set<List<Long>> acrossBarriers = new HashSet<>();
    private final List<String> barriers = new ArrayList<>();

    private record Chain(String name, List<Long> nodes, boolean closed, int position) {}

    AdcircBoundaries(Rows rows, MeshBuilder builder) {
        this.rows = rows;
        this.builder = builder;
    }

    /** Starts on the row that counts the open segments. */
    void read() {
        int open = readSegments("open");
        if (rows.advance()) {
            readSegments("land");
        } else if (open > 0) {
            throw rows.cursor.endsBefore("the land boundaries");
        }
        chains.forEach(this::addLines);
        if (!barriers.isEmpty()) {
            builder.warn("no water crosses the internal barriers (" + String.join(", ", barriers)
                    + "): their two faces are boundaries, and their crests are not used");
        }
    }

    private int readSegments(String kind) {
        rows.cursor.enter("the " + kind + " boundaries");
        int segments = rows.count("segments", 1);
        if (rows.leadingNumbers(4).length == 4) {
            throw rows.cursor.error("expected the number of " + kind + " boundaries; is a count above too small?");
        }
        // The total of their nodes comes next. Writers disagree on how barriers count in it, so it is not used.
        if (!rows.advance() && segments > 0) {
            throw rows.cursor.cutShort();
        }
        for (int segment = 1; segment <= segments; segment++) {
            rows.cursor.enter("the boundary " + kind + segment);
            rows.next();
            int count = rows.count("nodes", 1);
            readNodes(kind + segment, count, kind.equals("land") && rows.hasNumber() ? rows.integer() : 0);
        }
        return segments;
    }

    private void readNodes(String name, int count, long type) {
        Chain front = new Chain(name, new ArrayList<>(), ISLANDS.contains(type), rows.start());
        Chain back = new Chain(name, new ArrayList<>(), false, rows.start());
        for (int i = 0; i < count; i++) {
            rows.next();
            front.nodes.add(rows.integer());
            if (BARRIERS.contains(type)) {
                back.nodes.add(rows.integer());
                acrossBarriers.add(List.of(front.nodes.get(i), back.nodes.get(i)));
                acrossBarriers.add(List.of(back.nodes.get(i), front.nodes.get(i)));
            }
        }
        chains.addAll(List.of(front, back));
        if (!back.nodes.isEmpty()) {
            barriers.add(name);
        }
    }

    /** A coast steps over the end of a barrier, where there is no edge. */
    private void addLines(Chain chain) {
        int count = chain.nodes.size();
        for (int i = 0; i < (chain.closed ? count : count - 1); i++) {
            long start = chain.nodes.get(i);
            long end = chain.nodes.get((i + 1) % count);
            builder.at(chain.position);
            if (i == count - 1 || acrossBarriers.contains(List.of(start, end))) {
                builder.addLineIfOnBoundary(chain.name, start, end);
            } else {
                builder.addLine(chain.name, start, end);
            }
        }
    }
}
