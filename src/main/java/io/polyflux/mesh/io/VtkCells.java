package io.polyflux.mesh.io;

import java.util.Arrays;
import java.util.List;

/**
 * Cells as a VTK unstructured grid has them.
 *
 * @param ends where each cell's points end in the connectivity
 * @param position their place in the file, for messages
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record VtkCells(int[] codes, int[] ends, int[] connectivity, long position) {
    /** The lists of polygonal data, in the order in which their cells are numbered. */
    enum PolyList {
        VERTICES("Verts", VtkCellType.POLY_VERTEX),
        LINES("Lines", VtkCellType.POLY_LINE),
        POLYGONS("Polys", VtkCellType.POLYGON),
        TRIANGLE_STRIPS("Strips", VtkCellType.TRIANGLE_STRIP);

        final String xmlName;
        final VtkCellType type;

        PolyList(String xmlName, VtkCellType type) {
            this.xmlName = xmlName;
            this.type = type;
        }
    }

    static VtkCells allOf(VtkCellType type, int[] ends, int[] connectivity, long position) {
        int[] codes = new int[ends.length];
        Arrays.fill(codes, type.code);
        return new VtkCells(codes, ends, connectivity, position);
    }

    static VtkCells joined(List<VtkCells> lists, long position) {
        int[] ends = new int[lists.stream().mapToInt(VtkCells::count).sum()];
        int cell = 0;
        int before = 0;
        for (VtkCells list : lists) {
            for (int end : list.ends) {
                ends[cell++] = before + end;
            }
            before += list.connectivity.length;
        }
        return new VtkCells(
                lists.stream().flatMapToInt(list -> Arrays.stream(list.codes)).toArray(),
                ends,
                lists.stream()
                        .flatMapToInt(list -> Arrays.stream(list.connectivity))
                        .toArray(),
                position);
    }

    int count() {
        return ends.length;
    }
}
