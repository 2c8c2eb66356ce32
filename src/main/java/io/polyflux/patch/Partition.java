package io.polyflux.patch;

import io.polyflux.checkpoint.Archive;
import io.polyflux.mesh.Mesh;
import java.util.Arrays;

/**
 * The order of cells in the state arrays, and its division into patches: runs along a Hilbert curve, each sorted by
 * number of sides. It depends on the mesh alone, never on the number of threads.
 */
public final class Partition {
    /** Large enough for the rim to be a small share, small enough for the scratch to fit the second-level cache. */
    public static final int PATCH_CELLS = 1024;

    private final Mesh mesh;
    private final int[] cells;
    private final int[] positions;
    private final int[] starts;

    public Partition(Mesh mesh) {
        this(mesh, PATCH_CELLS);
    }

    public Partition(Mesh mesh, int patchCells) {
        this.mesh = mesh;
        cells = HilbertCurve.order(mesh);
        int needed = (cells.length + patchCells - 1) / patchCells;
        // An even count keeps two threads equally busy on a small mesh.
        int count = needed == 1 ? 1 : needed + needed % 2;
        starts = new int[count + 1];
        Arrays.setAll(starts, patch -> (int) ((long) cells.length * patch / count));
        for (int patch = 0; patch < count; patch++) {
            sortBySides(mesh, cells, starts[patch], starts[patch + 1]);
        }
        positions = new int[cells.length];
        for (int position = 0; position < cells.length; position++) {
            positions[cells[position]] = position;
        }
    }

    /** Equal for cells that can share a block. */
    static int shapeOf(Mesh mesh, int cell) {
        return 2 * mesh.sidesOf(cell) + (mesh.isCurved(cell) ? 1 : 0);
    }

    /** A stable sort of a range of cells. */
    static void sortBySides(Mesh mesh, int[] cells, int from, int to) {
        int[] before = Arrays.copyOfRange(cells, from, to);
        long[] keys = new long[before.length];
        Arrays.setAll(keys, i -> ((long) shapeOf(mesh, before[i]) << Integer.SIZE) | i);
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            cells[from + i] = before[(int) keys[i]];
        }
    }

    /** Passes values that are held by position through a checkpoint, which holds them by cell. */
    public void carry(Archive archive, String name, double[] byPosition) {
        archive.cells(name, cell -> byPosition[positions[cell]], (cell, value) -> byPosition[positions[cell]] = value);
    }

    public Mesh mesh() {
        return mesh;
    }

    public int patchCount() {
        return starts.length - 1;
    }

    /** The position of the patch's first cell. */
    public int start(int patch) {
        return starts[patch];
    }

    /** The position after the patch's last cell. */
    public int end(int patch) {
        return starts[patch + 1];
    }

    public int patchAt(int position) {
        int found = Arrays.binarySearch(starts, position);
        return found >= 0 ? found : -found - 2;
    }

    public int cellAt(int position) {
        return cells[position];
    }

    public int positionOf(int cell) {
        return positions[cell];
    }
}
