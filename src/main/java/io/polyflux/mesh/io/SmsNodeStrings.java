package io.polyflux.mesh.io;

import io.polyflux.mesh.MeshBuilder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The nodestrings of a 2DM file. One runs over any number of NS cards, and its last node is negative. Its number or its
 * name may follow that node, or both; without either it is numbered by its order.
 */
final class SmsNodeStrings {
    private final Rows rows;
    private final List<NodeString> finished = new ArrayList<>();
    private final Set<Long> midsideNodes = new HashSet<>();
    private List<Long> open = new ArrayList<>();

    private record NodeString(String name, List<Long> nodes, int position) {}

    SmsNodeStrings(Rows rows) {
        this.rows = rows;
    }

    /** Strings list midside nodes too, which end no edge. */
    void passOver(long midsideNode) {
        midsideNodes.add(midsideNode);
    }

    void readCard() {
        do {
            long node = rows.integer();
            open.add(Math.abs(node));
            if (node < 0) {
                finished.add(new NodeString(readName(), open, rows.start()));
                open = new ArrayList<>();
                return;
            }
        } while (rows.hasField());
    }

    private String readName() {
        String number = rows.hasNumber() ? rows.word() : Integer.toString(finished.size() + 1);
        String name = rows.hasField() ? rows.rest() : "";
        return name.isEmpty() ? number : name;
    }

    void addTo(MeshBuilder builder) {
        if (!open.isEmpty()) {
            throw rows.cursor.endsBefore("the negative node that ends its last nodestring");
        }
        for (NodeString string : finished) {
            long[] corners = string.nodes.stream()
                    .filter(node -> !midsideNodes.contains(node))
                    .mapToLong(Long::longValue)
                    .toArray();
            for (int i = 1; i < corners.length; i++) {
                builder.at(string.position).addLine(string.name, corners[i - 1], corners[i]);
            }
        }
    }
}
