package io.polyflux.patch;

import io.polyflux.checkpoint.Archive;
import io.polyflux.mesh.Mesh;
import io.polyflux.parallel.Ranks;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The order of cells in the state arrays, and its division into patches: runs along a Hilbert curve, each sorted by
 * number of sides. It depends on the mesh alone, never on the number of threads.
 *
 * <p>A rank has some of these patches, numbered from zero in their order. The other cells of its part of the mesh come
 * after its own. "Whole" positions and patches are those that a single process would have.
 */
public final class Partition {
    /** Large enough for the rim to be a small share, small enough for the scratch to fit the second-level cache. */
    public static final int PATCH_CELLS = 1024;

    private final Mesh mesh;
    private final int[] cells;
    private final int[] positions;
    private final int[] starts;
    private final Ranks ranks;
    private final Deal deal;
    private final int[] wholePatches;

    /** The whole position of each cell that is not this rank's own. */
    private final int[] foreignPositions;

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
        positions = inverseOf(cells);
        ranks = Ranks.alone();
        deal = new Deal(starts, new int[count]);
        wholePatches = IntStream.range(0, count).toArray();
        foreignPositions = new int[0];
    }

    /** For one rank. {@code mesh} is the share's, perhaps with cuts and curved cells. */
    public Partition(Mesh mesh, Share share) {
        this.mesh = mesh;
        ranks = share.ranks();
        deal = share.deal();
        wholePatches = IntStream.range(0, deal.owners().length)
                .filter(patch -> deal.owners()[patch] == ranks.rank())
                .toArray();
        starts = new int[wholePatches.length + 1];
        for (int patch = 0; patch < wholePatches.length; patch++) {
            int whole = wholePatches[patch];
            starts[patch + 1] = starts[patch] + deal.starts()[whole + 1] - deal.starts()[whole];
        }
        int[] wholePositions = share.wholePositions();
        cells = new int[wholePositions.length];
        foreignPositions = new int[cells.length - ownCount()];
        int foreign = 0;
        for (int cell = 0; cell < cells.length; cell++) {
            if (deal.ownerOf(wholePositions[cell]) == ranks.rank()) {
                cells[ownPosition(wholePositions[cell])] = cell;
            } else {
                cells[ownCount() + foreign] = cell;
                foreignPositions[foreign++] = wholePositions[cell];
            }
        }
        positions = inverseOf(cells);
    }

    private static int[] inverseOf(int[] cells) {
        int[] positions = new int[cells.length];
        for (int position = 0; position < cells.length; position++) {
            positions[cells[position]] = position;
        }
        return positions;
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

    /** For another rank's cell, the number of patches. */
    public int patchAt(int position) {
        return Deal.patchAt(starts, position);
    }

    public int cellAt(int position) {
        return cells[position];
    }

    public int positionOf(int cell) {
        return positions[cell];
    }

    public Ranks ranks() {
        return ranks;
    }

    /** The cells that this rank advances have the positions below this. */
    public int ownCount() {
        return starts[starts.length - 1];
    }

    public boolean owns(int cell) {
        return positions[cell] < ownCount();
    }

    /** In the mesh's order. */
    public int[] ownCells() {
        return IntStream.range(0, cells.length).filter(this::owns).toArray();
    }

    public int wholePatch(int patch) {
        return wholePatches[patch];
    }

    public int wholePosition(int position) {
        if (position >= ownCount()) {
            return foreignPositions[position - ownCount()];
        }
        int patch = patchAt(position);
        return deal.starts()[wholePatches[patch]] + position - starts[patch];
    }

    /** The rank that advances a cell. */
    public int ownerOf(int wholePosition) {
        return deal.ownerOf(wholePosition);
    }

    /** The position of a cell that this rank advances. */
    public int ownPosition(int wholePosition) {
        int whole = Deal.patchAt(deal.starts(), wholePosition);
        return starts[Arrays.binarySearch(wholePatches, whole)] + wholePosition - deal.starts()[whole];
    }

    /** Tells all ranks a number that a cell's owner finds for it, given its number there. */
    public double measure(int wholePosition, IntToDoubleFunction ofCell) {
        boolean isOwn = ownerOf(wholePosition) == ranks.rank();
        return ranks.least(isOwn ? ofCell.applyAsDouble(cells[ownPosition(wholePosition)]) : Double.POSITIVE_INFINITY);
    }

    /** Tells all ranks the whole position of a cell of the whole mesh. */
    public int locate(int wholeCell) {
        int cell = mesh.cellOfWhole(wholeCell);
        return (int) ranks.least(cell < 0 ? Integer.MAX_VALUE : wholePosition(positions[cell]));
    }

    /**
     * Completes a list that all ranks hold, in which each has filled only the entries of its own cells.
     *
     * @param cellOf the cell of each entry, or -1 if it has none
     */
    public void complete(double[] values, IntUnaryOperator cellOf) {
        int[] owners = IntStream.range(0, values.length)
                .map(cellOf)
                .map(cell -> cell < 0 ? 0 : ownerOf(wholePosition(positions[cell])))
                .toArray();
        List<double[]> byRank = ranks.allGather(IntStream.range(0, values.length)
                .filter(k -> owners[k] == ranks.rank())
                .mapToDouble(k -> values[k])
                .toArray());
        int[] taken = new int[ranks.count()];
        for (int k = 0; k < values.length; k++) {
            values[k] = byRank.get(owners[k])[taken[owners[k]]++];
        }
    }

    /** Tells all ranks what a cell's owner says of it, given its position there. */
    public String ask(int wholePosition, IntFunction<String> answer) {
        return ranks.broadcast(
                        ownerOf(wholePosition), message -> message.text(answer.apply(ownPosition(wholePosition))))
                .text();
    }
}
