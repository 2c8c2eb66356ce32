package io.polyflux.patch;

import io.polyflux.error.InputException;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.PartCutter;
import io.polyflux.parallel.Packer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Gives whole patches to ranks, and cuts out the part of the mesh that each rank needs. */
public final class Dealer {
    private final Partition whole;
    private final PartCutter cutter;
    private final Deal deal;

    /** Throws an InputException if a rank would get nothing. */
    public Dealer(Partition whole, int ranks, IntToLongFunction costBySides) {
        this.whole = whole;
        Mesh mesh = whole.mesh();
        int patches = whole.patchCount();
        if (ranks > patches) {
            throw new InputException(ranks + " ranks are too many: the mesh's " + mesh.cellCount() + " cells make "
                    + (patches == 1 ? "one patch" : patches + " patches") + ", and each rank needs one; use "
                    + (patches == 1 ? "a single process" : "at most " + patches + " ranks"));
        }
        long[] costs = new long[patches];
        Arrays.setAll(
                costs,
                patch ->
                        cellsOf(patch).map(mesh::sidesOf).mapToLong(costBySides).sum());
        int[] starts = IntStream.rangeClosed(0, patches).map(whole::start).toArray();
        deal = new Deal(starts, new Balancer(PatchGraph.of(whole), costs, ranks).owners());
        cutter = new PartCutter(mesh);
    }

    public Deal deal() {
        return deal;
    }

    /** The message for a rank: its own cells, so many rings of neighbours, and the cells that all ranks hold. */
    public byte[] shareOf(int rank, int rings, BitSet common) {
        BitSet held = new BitSet();
        IntStream.range(0, whole.patchCount())
                .filter(patch -> deal.owners()[patch] == rank)
                .flatMap(this::cellsOf)
                .forEach(held::set);
        Rings.grow(whole.mesh(), held, rings);
        held.or(common);
        int[] cells = held.stream().toArray();
        return Packer.bytesOf(message -> {
            cutter.pack(cells, message);
            message.integers(Arrays.stream(cells).map(whole::positionOf).toArray())
                    .integers(deal.starts())
                    .integers(deal.owners());
        });
    }

    private IntStream cellsOf(int patch) {
        return IntStream.range(whole.start(patch), whole.end(patch)).map(whole::cellAt);
    }
}
