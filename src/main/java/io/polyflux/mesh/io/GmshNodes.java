package io.polyflux.mesh.io;

import io.polyflux.mesh.MeshBuilder;

/** Reads the node sections of every MSH version. */
record GmshNodes(GmshInput input, MeshBuilder builder) {

    void read() {
        switch (input.version) {
            case V1, V2 -> readList(false);
            case V4_0, V4_1 -> readBlocks();
        }
    }

    /** MSH 2's $ParametricNodes. */
    void readParametric() {
        readList(true);
    }

    /** MSH 1 does not announce parametric nodes; their lines are just longer. */
    private void readList(boolean parametric) {
        int count = input.textCount("nodes");
        input.beginFields();
        for (int i = 0; i < count; i++) {
            long number = input.number();
            int start = input.cursor.itemStart();
            readCoordinates(number);
            if (parametric || (input.version == GmshVersion.V1 && !input.cursor.atLineEnd())) {
                int dimension = input.integer();
                input.integer(); // the entity's tag
                input.skipReals(dimension < 3 ? dimension : 0);
            }
            input.endRecord(start, "node", number);
        }
    }

    private void readBlocks() {
        for (int left = GmshBlock.readCount(input, "nodes"); left > 0; left--) {
            int dimension = GmshBlock.read(input).dimension();
            int parameters = input.integer() == 0 ? 0 : dimension;
            int count = input.count("nodes");
            if (input.version == GmshVersion.V4_0) {
                readInterleaved(count, parameters);
            } else {
                readNumbersThenCoordinates(count, parameters);
            }
        }
    }

    private void readInterleaved(int count, int parameters) {
        for (int i = 0; i < count; i++) {
            readCoordinates(input.number());
            input.skipReals(parameters);
        }
    }

    private void readNumbersThenCoordinates(int count, int parameters) {
        // A number and three coordinates take eight bytes at the least, as does an entry of the array.
        input.cursor.checkedCount(8L * count, "bytes of nodes");
        long[] numbers = new long[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = input.number();
        }
        for (long number : numbers) {
            readCoordinates(number);
            input.skipReals(parameters);
        }
    }

    private void readCoordinates(long number) {
        double x = input.real();
        builder.at(input.cursor.itemStart()).addNode(number, x, input.real(), input.real());
    }
}
