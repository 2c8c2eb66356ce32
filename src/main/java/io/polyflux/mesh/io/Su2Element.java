package io.polyflux.mesh.io;

/**
 * One element of an SU2 file. Its type is VTK's, plus 100 for each degree of its shape above the first, plus a multiple
 * of 10,000 that concerns the solution alone. The nodes of a curved element come row by row.
 *
 * @param outline the corners, and then the extra nodes of each side in turn
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Su2Element(int corners, int degree, long[] outline) {
    static Su2Element read(Rows rows, long firstPoint) {
        long type = rows.integer();
        int code = (int) (type % 100);
        int degree = (int) (type % 10_000 / 100) + 1;
        if (VtkCellType.isSolid(code)) {
            throw rows.cursor.error("this is a 3D mesh: it holds tetrahedra or other solids (type " + type + ")");
        }
        int corners = code == VtkCellType.LINE.code ? 2 : code == VtkCellType.TRIANGLE.code ? 3 : 4;
        if (corners == 4 && code != VtkCellType.QUAD.code) {
            throw rows.cursor.unexpected("the type 3 (line), 5 (triangle) or 9 (quadrilateral)");
        }
        int perRow = degree + 1;
        long[] nodes = new long[corners == 2 ? perRow : corners == 3 ? perRow * (perRow + 1) / 2 : perRow * perRow];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = firstPoint + rows.integer();
        }
        if (corners == 2) {
            return new Su2Element(corners, degree, new long[] {nodes[0], nodes[degree]});
        }
        return new Su2Element(corners, degree, degree == 1 ? nodes : outlineOf(nodes, corners, degree));
    }

    private static long[] outlineOf(long[] nodes, int corners, int degree) {
        int[] across = corners == 3 ? new int[] {0, 1, 0, 0} : new int[] {0, 1, 1, 0, 0};
        int[] up = corners == 3 ? new int[] {0, 0, 1, 0} : new int[] {0, 0, 1, 1, 0};
        long[] outline = new long[corners * degree];
        for (int side = 0; side < corners; side++) {
            for (int k = 0; k < degree; k++) {
                int column = across[side] * (degree - k) + across[side + 1] * k;
                int row = up[side] * (degree - k) + up[side + 1] * k;
                int rowStart = row * (degree + 1) - (corners == 3 ? row * (row - 1) / 2 : 0);
                outline[k == 0 ? side : corners + side * (degree - 1) + k - 1] = nodes[rowStart + column];
            }
        }
        return outline;
    }
}
