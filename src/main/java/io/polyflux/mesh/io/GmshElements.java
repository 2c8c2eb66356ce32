package io.polyflux.mesh.io;

import io.polyflux.mesh.MeshBuilder;
import java.util.List;

/** Reads the element section of every MSH version. */
final class GmshElements {
    private final GmshInput input;
    private final GmshGroups groups;
    private final MeshBuilder builder;
    private final long[] nodes = new long[GmshElementType.MAX_NODES];

    GmshElements(GmshInput input, GmshGroups groups, MeshBuilder builder) {
        this.input = input;
        this.groups = groups;
        this.builder = builder;
    }

    void read() {
        switch (input.version) {
            case V1 -> readVersion1();
            case V2 -> readVersion2();
            case V4_0, V4_1 -> readBlocks();
        }
    }

    private void readVersion1() {
        for (int left = input.textCount("elements"); left > 0; left--) {
            long number = input.number();
            int start = input.cursor.itemStart();
            GmshElementType type = GmshElementType.read(input);
            int group = input.integer();
            input.integer(); // the entity's tag
            if (input.integer() != type.nodes()) {
                throw input.cursor.unexpected(type.nodes() + " as the node count of element " + number);
            }
            readNodes(number, start, type, groups.namesOfGroup(type.dimension(), group));
        }
    }

    private void readVersion2() {
        int left = input.textCount("elements");
        builder.at(input.cursor.itemStart()).expectCells(left, 3);
        input.beginFields();
        while (left > 0) {
            left -= input.isBinary() ? readBinaryRun(left) : readTextLine();
        }
    }

    /** Returns how many elements it has read, as does {@link #readBinaryRun}. */
    private int readTextLine() {
        long number = input.number();
        int start = input.cursor.itemStart();
        GmshElementType type = GmshElementType.read(input);
        readNodes(number, start, type, readTags(type, input.textCount("tags")));
        return 1;
    }

    /** A run of elements shares one type and one number of tags. */
    private int readBinaryRun(int left) {
        GmshElementType type = GmshElementType.read(input);
        int count = input.integer();
        if (count < 0 || count > left) {
            throw input.cursor.error("a run of " + count + " elements, where " + left + " remain to be read");
        }
        int tags = input.cursor.checkedCount(input.integer(), "tags");
        for (int i = 0; i < count; i++) {
            long number = input.number();
            int start = input.cursor.itemStart();
            readNodes(number, start, type, readTags(type, tags));
        }
        return count;
    }

    /** The first tag is the physical group; the entity and any partitions follow. */
    private List<String> readTags(GmshElementType type, int count) {
        int group = count > 0 ? input.integer() : 0;
        for (int i = 1; i < count; i++) {
            input.integer();
        }
        return groups.namesOfGroup(type.dimension(), group);
    }

    private void readBlocks() {
        for (int left = GmshBlock.readCount(input, "elements"); left > 0; left--) {
            GmshBlock block = GmshBlock.read(input);
            GmshElementType type = GmshElementType.read(input);
            List<String> names = groups.namesOfEntity(block.dimension(), block.entity());
            int inBlock = input.count("elements");
            builder.at(input.cursor.itemStart()).expectCells(inBlock, type.corners());
            for (int count = inBlock; count > 0; count--) {
                long number = input.number();
                readNodes(number, input.cursor.itemStart(), type, names);
            }
        }
    }

    private void readNodes(long number, int start, GmshElementType type, List<String> names) {
        for (int i = 0; i < type.nodes(); i++) {
            nodes[i] = input.number();
        }
        input.endRecord(start, "element", number);
        builder.at(start);
        if (type.dimension() == 2) {
            int cell = builder.addCell(number, type.corners(), type.order() - 1, nodes);
            for (int i = 0; i < names.size(); i++) {
                builder.addToRegion(names.get(i), cell);
            }
        } else if (type.dimension() == 1) {
            for (String name : names) {
                builder.addLine(name, nodes[0], nodes[1]);
            }
        }
    }
}
