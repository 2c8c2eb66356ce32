package io.polyflux.casefile;

import io.polyflux.formula.Spelling;
import io.polyflux.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Shares a mesh's boundary sides among a case's boundary tables, so that each side has exactly one condition. */
final class SideClaims {
    private static final String DEFAULT = "default";

    private final Mesh mesh;
    private final Map<String, int[]> groups;
    private final Map<String, int[]> lines;
    private final Set<String> joinedNames;
    private final Map<Integer, Claim> claims = new HashMap<>();

    /** The sides in no group that has a table. */
    private final BitSet unnamed = new BitSet();

    private record Claim(String name, Section table) {}

    SideClaims(Mesh mesh, Set<String> joinedNames, List<String> tableNames) {
        this.mesh = mesh;
        this.groups = mesh.boundaries();
        this.lines = mesh.interiorLines();
        this.joinedNames = joinedNames;
        Arrays.stream(mesh.boundarySides()).forEach(unnamed::set);
        for (String name : tableNames) {
            // A misspelt name is one mistake, not also a group without a condition.
            List<String> meant = groups.containsKey(name) || lines.containsKey(name) || name.equals(DEFAULT)
                    ? List.of(name)
                    : Spelling.nearest(name, groups.keySet());
            meant.forEach(group ->
                    Arrays.stream(groups.getOrDefault(group, new int[0])).forEach(unnamed::clear));
        }
    }

    /** The sides that a table applies to; none, with a mistake, if its name is not a boundary's or a line's. */
    int[] sidesOf(String name, Section table) {
        if (name.equals(DEFAULT)) {
            return defaultSides(table);
        }
        if (groups.containsKey(name)) {
            return groups.get(name);
        }
        if (lines.containsKey(name)) {
            return Arrays.stream(lines.get(name))
                    .flatMap(side -> IntStream.of(side, mesh.twin(side)))
                    .distinct()
                    .toArray();
        }
        table.reject(whyUnknown(name));
        return new int[0];
    }

    /** Those of the sides that no earlier table has. Tables that share a side must agree. */
    int[] claim(String name, Section table, int[] sides) {
        Claim claim = new Claim(name, table);
        Set<Claim> rivals = new HashSet<>();
        IntStream.Builder own = IntStream.builder();
        for (int side : sides) {
            Claim rival = claims.putIfAbsent(side, claim);
            if (rival == null) {
                own.add(side);
            } else if (rivals.add(rival) && !table.agreesWith(rival.table())) {
                table.reject(describe(side) + " is also in \"" + rival.name() + "\", which has a different condition");
            }
        }
        return own.build().toArray();
    }

    void requireAllNamed(Section boundary) {
        if (unnamed.isEmpty() || boundary.isAbandoned() || boundary.keys().contains(DEFAULT)) {
            return;
        }
        List<String> tables = new ArrayList<>();
        groups.forEach((name, sides) -> {
            if (Arrays.stream(sides).anyMatch(unnamed::get)) {
                tables.add("[boundary." + TomlWriter.key(name) + "]");
            }
        });
        int count = unnamed.cardinality();
        boundary.reject(count + (count == 1 ? " edge has" : " edges have") + " no condition, such as "
                + describe(unnamed.nextSetBit(0)) + "; add "
                + (tables.isEmpty() ? "" : String.join(", ", tables) + " or ") + "[boundary.default]");
    }

    /** A mesh's own group of this name is taken in, but only if there is no other edge that the name could mean. */
    private int[] defaultSides(Section table) {
        if (!groups.containsKey(DEFAULT)) {
            return unnamed.stream().toArray();
        }
        if (!unnamed.isEmpty()) {
            table.reject("ambiguous: the mesh has a group named \"default\", and " + describe(unnamed.nextSetBit(0))
                    + " is outside it and has no condition; give every other group a table, or rename that one");
        }
        return groups.get(DEFAULT);
    }

    private String whyUnknown(String name) {
        if (joinedNames.contains(name)) {
            return "\"" + name + "\" is joined in mesh.periodic, so it takes no condition";
        }
        if (mesh.regions().containsKey(name)) {
            return "\"" + name + "\" is a region of cells, not a boundary";
        }
        List<String> valid = new ArrayList<>(groups.keySet());
        valid.addAll(lines.keySet());
        valid.add(DEFAULT);
        return "the mesh has no boundary \"" + name + "\"; " + Spelling.advice(name, valid);
    }

    private String describe(int side) {
        return "the edge from " + point(mesh.startNode(side)) + " to " + point(mesh.endNode(side));
    }

    private String point(int node) {
        return "(" + mesh.fileX(node) + ", " + mesh.fileY(node) + ")";
    }
}
