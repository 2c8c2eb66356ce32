package io.polyflux.mesh.io;

import java.util.Arrays;

/**
 * A kind of Gmsh element. Its nodes come as corners, then the extra nodes of each side in turn, then inner nodes.
 *
 * @param nodes all of them, inner ones included
 */
record GmshElementType(int dimension, int corners, int order, int nodes) {
    /** The nodes of a quadrilateral of order 10. */
    static final int MAX_NODES = 121;

    // Type numbers for orders 1 to 10. Incomplete elements have no inner nodes.
    private static final int[] LINES = {1, 8, 26, 27, 28, 62, 63, 64, 65, 66};
    private static final int[] TRIANGLES = {2, 9, 21, 23, 25, 42, 43, 44, 45, 46};
    private static final int[] INCOMPLETE_TRIANGLES = {2, 9, 20, 22, 24, 52, 53, 54, 55, 56};
    private static final int[] QUADS = {3, 10, 36, 37, 38, 47, 48, 49, 50, 51};
    private static final int[] INCOMPLETE_QUADS = {3, 16, 39, 40, 41, 57, 58, 59, 60, 61};
    private static final int POINT = 15;
    /** The first and last of each run of type numbers for tetrahedra, hexahedra, prisms and pyramids. */
    private static final int[][] SOLIDS = {{4, 7}, {11, 14}, {17, 19}, {29, 33}, {71, 83}, {87, 132}, {137, 137}};

    private static final GmshElementType[] BY_NUMBER = table();

    private static GmshElementType[] table() {
        GmshElementType[] table = new GmshElementType[LINES[LINES.length - 1] + 1];
        table[POINT] = new GmshElementType(0, 1, 1, 1);
        for (int order = 1; order <= LINES.length; order++) {
            table[LINES[order - 1]] = new GmshElementType(1, 2, order, order + 1);
            table[TRIANGLES[order - 1]] = new GmshElementType(2, 3, order, (order + 1) * (order + 2) / 2);
            table[INCOMPLETE_TRIANGLES[order - 1]] = new GmshElementType(2, 3, order, 3 * order);
            table[QUADS[order - 1]] = new GmshElementType(2, 4, order, (order + 1) * (order + 1));
            table[INCOMPLETE_QUADS[order - 1]] = new GmshElementType(2, 4, order, 4 * order);
        }
        return table;
    }

    /** Reads a type number, and refuses all but points, lines, triangles and quadrilaterals. */
    static GmshElementType read(GmshInput input) {
        int number = input.integer();
        if (number >= 0 && number < BY_NUMBER.length && BY_NUMBER[number] != null) {
            return BY_NUMBER[number];
        }
        if (Arrays.stream(SOLIDS).anyMatch(run -> run[0] <= number && number <= run[1])) {
            throw input.cursor.error("this is a 3D mesh: it holds tetrahedra or other solids (element type " + number
                    + "); mesh a plane surface with gmsh -2");
        }
        throw input.cursor.error(
                "element type " + number + " is not one of Gmsh's points, lines, triangles or quadrilaterals");
    }
}
