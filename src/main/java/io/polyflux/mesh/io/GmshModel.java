package io.polyflux.mesh.io;

import io.polyflux.mesh.Memberships;
import io.polyflux.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A mesh as MSH 4 needs it: only entities can be in physical groups, so each combination of groups is an entity. */
final class GmshModel {
    /** Gmsh would leave out the cells that are in no group when it next saves the mesh. */
    private static final String REMAINDER = "domain";

    final List<Group> groups = new ArrayList<>();
    final List<Entity> curves;
    final List<Entity> surfaces;

    record Group(int dimension, int tag, String name) {
        boolean isNamed() {
            return !name.equals(Integer.toString(tag));
        }
    }

    /** Its members are the sides of a curve or the cells of a surface. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Entity(int dimension, int tag, List<Integer> groupTags, int[] members) {}

    GmshModel(Mesh mesh) {
        Map<String, int[]> lines = new LinkedHashMap<>(mesh.boundaries());
        mesh.interiorLines().forEach((name, sides) -> lines.merge(name, sides, GmshModel::concatenated));
        Memberships sides = new Memberships(lines, mesh.sideCount());
        IntStream named = IntStream.range(0, mesh.sideCount())
                .filter(side -> !sides.namesOf(side).isEmpty());
        curves = entities(1, lines.keySet(), sides, named);

        Map<String, int[]> regions = new LinkedHashMap<>(mesh.regions());
        Memberships given = new Memberships(regions, mesh.cellCount());
        int[] rest = IntStream.range(0, mesh.cellCount())
                .filter(cell -> given.namesOf(cell).isEmpty())
                .toArray();
        if (rest.length > 0 && !(lines.isEmpty() && regions.isEmpty())) {
            String name = REMAINDER;
            while (regions.containsKey(name)) {
                name += "_";
            }
            regions.put(name, rest);
        }
        surfaces = entities(
                2, regions.keySet(), new Memberships(regions, mesh.cellCount()), IntStream.range(0, mesh.cellCount()));
    }

    private List<Entity> entities(int dimension, Collection<String> names, Memberships memberships, IntStream items) {
        Map<String, Integer> tags = addGroups(dimension, names);
        Map<Integer, IntStream.Builder> byKind = new LinkedHashMap<>();
        items.forEach(item -> byKind.computeIfAbsent(memberships.kindOf(item), kind -> IntStream.builder())
                .add(item));
        List<Entity> entities = new ArrayList<>();
        for (IntStream.Builder kind : byKind.values()) {
            int[] members = kind.build().toArray();
            List<Integer> groupTags =
                    memberships.namesOf(members[0]).stream().map(tags::get).toList();
            entities.add(new Entity(dimension, entities.size() + 1, groupTags, members));
        }
        return entities;
    }

    /** A group that is named by a number keeps that number as its tag. */
    private Map<String, Integer> addGroups(int dimension, Collection<String> names) {
        Set<String> taken = new HashSet<>(names);
        Map<String, Integer> tags = new LinkedHashMap<>();
        int spare = 1;
        for (String name : names) {
            while (taken.contains(Integer.toString(spare))) {
                spare++;
            }
            int tag = name.matches("[1-9][0-9]{0,8}") ? Integer.parseInt(name) : spare++;
            tags.put(name, tag);
            groups.add(new Group(dimension, tag, name));
        }
        return tags;
    }

    private static int[] concatenated(int[] a, int[] b) {
        return IntStream.concat(Arrays.stream(a), Arrays.stream(b)).toArray();
    }
}
