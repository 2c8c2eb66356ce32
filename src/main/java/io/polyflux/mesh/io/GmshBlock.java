package io.polyflux.mesh.io;

/** The entity that a block of nodes or elements belongs to in MSH 4. */
record GmshBlock(int dimension, int entity) {

    /** Reads the head of a section, and returns how many blocks follow. */
    static int readCount(GmshInput input, String items) {
        input.beginFields();
        int blocks = input.count("blocks");
        input.count(items);
        if (input.version == GmshVersion.V4_1) {
            input.size(); // the least number
            input.size(); // the greatest
        }
        return blocks;
    }

    static GmshBlock read(GmshInput input) {
        int first = input.integer();
        int second = input.integer();
        GmshBlock block =
                input.version == GmshVersion.V4_1 ? new GmshBlock(first, second) : new GmshBlock(second, first);
        if (block.dimension < 0 || block.dimension > 3) {
            throw input.cursor.error("a block has dimension " + block.dimension + "; it must be 0 to 3");
        }
        return block;
    }
}
