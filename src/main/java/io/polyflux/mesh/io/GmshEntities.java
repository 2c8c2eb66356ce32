package io.polyflux.mesh.io;

import io.polyflux.mesh.MeshBuilder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the entities of MSH 4, for the physical groups that their elements inherit. */
record GmshEntities(GmshInput input, GmshGroups groups, MeshBuilder builder) {

    void readModel() {
        input.beginFields();
        int[] counts = countsByDimension();
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (int i = 0; i < counts[dimension]; i++) {
                int tag = input.integer();
                groups.setGroupsOfEntity(dimension, tag, readGroups(dimension));
            }
        }
    }

    void readPartitioned() {
        input.beginFields();
        long partitions = input.number();
        for (int ghosts = partitionCount("ghost entities"); ghosts > 0; ghosts--) {
            integers(2);
        }
        Set<Integer> present = new HashSet<>();
        int[] counts = countsByDimension();
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (int i = 0; i < counts[dimension]; i++) {
                List<Integer> owners = readPartitionedEntity(dimension);
                if (dimension == 2) {
                    present.addAll(owners);
                }
            }
        }
        if (present.size() < partitions) {
            builder.warn("the file has cells for only " + present.size() + " of the mesh's " + partitions
                    + " partitions; for the whole mesh, save it without Mesh.PartitionSplitMeshFiles");
        }
    }

    /** Returns the partitions that the entity belongs to. */
    private List<Integer> readPartitionedEntity(int dimension) {
        int tag = input.integer();
        int parentDimension = input.integer();
        input.integer(); // the parent's tag
        List<Integer> owners = integers(partitionCount("partitions"));
        List<Integer> inherited = readGroups(dimension);
        // A curve between two partitions carries the tags of the surface that it cuts, which are not its own.
        groups.setGroupsOfEntity(dimension, tag, parentDimension == dimension ? inherited : List.of());
        return owners;
    }

    /** These counts were widened in 4.1 along with node numbers. */
    private int partitionCount(String items) {
        return input.cursor.checkedCount(input.number(), items);
    }

    private int[] countsByDimension() {
        return new int[] {input.count("points"), input.count("curves"), input.count("surfaces"), input.count("volumes")
        };
    }

    /** Reads the rest of an entity: its bounding box, its groups and the entities that bound it. */
    private List<Integer> readGroups(int dimension) {
        input.skipReals(dimension == 0 && input.version == GmshVersion.V4_1 ? 3 : 6);
        List<Integer> tags = integers(input.count("physical tags"));
        if (dimension > 0) {
            integers(input.count("bounding entities"));
        }
        return tags;
    }

    private List<Integer> integers(int count) {
        List<Integer> values = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            values.add(input.integer());
        }
        return values;
    }
}
