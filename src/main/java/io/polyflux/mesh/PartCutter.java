package io.polyflux.mesh;

import io.polyflux.parallel.Packer;
import io.polyflux.parallel.Unpacker;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Cuts parts out of a mesh, as messages. A part is a mesh whose cells, sides and nodes keep their order, and whose
 * origin and extent are the whole's, so that all geometry comes out the same to the bit. It has no cuts.
 */
public final class PartCutter {
    private final Mesh mesh;

    /** For the part in hand: each cell's first side there, or -1. */
    private final int[] firstSides;

    public PartCutter(Mesh mesh) {
        this.mesh = mesh;
        firstSides = new int[mesh.cellCount()];
        Arrays.fill(firstSides, -1);
    }

    /** The part with these cells, which ascend. */
    public Mesh cut(int[] cells) {
        return unpack(new Unpacker(Packer.bytesOf(message -> pack(cells, message))));
    }

    /** Writes the part with these cells, which ascend. */
    public void pack(int[] cells, Packer to) {
        int[] starts = new int[cells.length + 1];
        for (int k = 0; k < cells.length; k++) {
            firstSides[cells[k]] = starts[k];
            starts[k + 1] = starts[k] + mesh.sidesOf(cells[k]);
        }
        int[] sides = Arrays.stream(cells)
                .flatMap(cell -> IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell) + mesh.sidesOf(cell)))
                .toArray();
        BitSet corners = new BitSet();
        Arrays.stream(sides).forEach(side -> corners.set(mesh.startNode(side)));
        int[] nodes = corners.stream().toArray();

        mesh.cells().nodes.pack(nodes, to);
        to.integers(starts)
                .integers(Arrays.stream(sides)
                        .map(side -> Arrays.binarySearch(nodes, mesh.startNode(side)))
                        .toArray())
                .longs(Arrays.stream(cells).mapToLong(mesh::elementNumber).toArray())
                .integers(Arrays.stream(sides).map(this::twinInPart).toArray());
        mesh.curves().pack(sides, to);
        packLabels(cells, nodes, to);
        to.integers(cells).integer(mesh.cellCount()).real(mesh.extent());
        mesh.bends().pack(cells, sides, to);
        Arrays.stream(cells).forEach(cell -> firstSides[cell] = -1);
    }

    public static Mesh unpack(Unpacker from) {
        Cells cells = new Cells(Nodes.unpack(from), from.integers(), from.integers(), from.longs());
        int[] twin = from.integers();
        Curves curves = new Curves(from.integers(), from.reals(), from.reals());
        Labels labels = new Labels(
                from.named(from::integers),
                from.named(from::integers),
                from.named(from::integers),
                from.named(from::reals),
                from.named(from::reals));
        Cutout cutout = new Cutout(from.integers(), from.integer(), from.real(), Bends.unpack(cells, from));
        return new Mesh(cells, twin, twin, curves, labels, List.of(), Optional.of(cutout));
    }

    /** Every name stays, even with nothing left to name. */
    private void packLabels(int[] cells, int[] nodes, Packer to) {
        Labels labels = mesh.labels();
        to.named(labels.boundaries(), sides -> to.integers(inPart(Arrays.stream(sides))));
        to.named(
                labels.interiorLines(),
                sides -> to.integers(inPart(Arrays.stream(sides).filter(side -> twinInPart(side) >= 0))));
        to.named(
                labels.regions(),
                members -> to.integers(Arrays.stream(members)
                        .filter(cell -> firstSides[cell] >= 0)
                        .map(cell -> Arrays.binarySearch(cells, cell))
                        .toArray()));
        to.named(labels.nodeData(), values -> to.reals(pick(values, nodes)));
        to.named(labels.cellData(), values -> to.reals(pick(values, cells)));
    }

    private int[] inPart(IntStream sides) {
        return sides.map(this::sideInPart).filter(side -> side >= 0).toArray();
    }

    private int sideInPart(int side) {
        int cell = mesh.cellOf(side);
        return firstSides[cell] < 0 ? Cutout.BEYOND : firstSides[cell] + side - mesh.firstSide(cell);
    }

    private int twinInPart(int side) {
        if (mesh.leavesPart(side)) {
            return Cutout.BEYOND;
        }
        return mesh.across(side) < 0 ? -1 : sideInPart(mesh.across(side));
    }

    static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(index -> values[index]).toArray();
    }
}
