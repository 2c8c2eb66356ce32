package io.polyflux.mesh;

import io.polyflux.parallel.Packer;
import io.polyflux.parallel.Unpacker;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The curves that a mesh follows: a cubic on each side, and the areas that result. */
final class Bends {
    /** A side that strays from its chord by less than this fraction of its length is straight. */
    private static final double STRAIGHT = 1e-6;

    final double[] area;
    final CurveCounts counts;
    private final BitSet curvedCells = new BitSet();

    /** Empty if no side bends. */
    private Bend[] bySide = new Bend[0];

    /** Every side is its chord. */
    Bends(Cells cells) {
        area = cells.area;
        counts = CurveCounts.NONE;
    }

    Bends(Mesh mesh, IntPredicate isWallSide) {
        WallCurves walls = new WallCurves(mesh, isWallSide);
        BitSet edges = new BitSet();
        for (int side = 0; side < mesh.sideCount(); side++) {
            Bend bend = mesh.curveNodeCount(side) > 0
                    ? given(mesh, side)
                    : mesh.twin(side) < 0 ? walls.of(side) : Bend.NONE;
            if (bend.exists() && !of(side).exists()) {
                set(mesh, side, bend);
                edges.set(side);
            }
        }
        straightenFolds(mesh, bentSides().map(mesh::cellOf).distinct().toArray());
        area = mesh.cells().area.clone();
        for (int side : bentSides().toArray()) {
            Segment chord = mesh.cells().segment(side);
            area[mesh.cellOf(side)] += of(side).area(chord.x1() - chord.x0(), chord.y1() - chord.y0());
            curvedCells.set(mesh.cellOf(side));
        }
        int[] kept = bentSides().filter(edges::get).toArray();
        int curved = (int)
                IntStream.of(kept).filter(side -> mesh.curveNodeCount(side) > 0).count();
        counts = new CurveCounts(curved, kept.length - curved, edges.cardinality() - kept.length);
    }

    private Bends(Cells cells, Unpacker from) {
        area = from.reals();
        counts = new CurveCounts(from.integer(), from.integer(), from.integer());
        int[] bent = from.integers();
        bySide = new Bend[bent.length == 0 ? 0 : cells.startNode.length];
        Arrays.fill(bySide, Bend.NONE);
        for (int side : bent) {
            bySide[side] = new Bend(from.real(), from.real(), from.real(), from.real());
            curvedCells.set(cells.cellOf[side]);
        }
    }

    /** Absent if the whole mesh is straight. */
    static Optional<Bends> unpack(Cells cells, Unpacker from) {
        return from.integer() == 0 ? Optional.empty() : Optional.of(new Bends(cells, from));
    }

    /** Writes those of some cells, with their sides. */
    void pack(int[] cells, int[] sides, Packer to) {
        to.integer(bySide.length);
        if (bySide.length > 0) {
            int[] bent = IntStream.range(0, sides.length)
                    .filter(k -> of(sides[k]).exists())
                    .toArray();
            to.reals(PartCutter.pick(area, cells));
            to.integer(counts.curved()).integer(counts.recovered()).integer(counts.straightened());
            to.integers(bent);
            for (int k : bent) {
                Bend bend = of(sides[k]);
                to.real(bend.startX()).real(bend.startY()).real(bend.endX()).real(bend.endY());
            }
        }
    }

    Bend of(int side) {
        return bySide.length == 0 ? Bend.NONE : bySide[side];
    }

    boolean isCurved(int cell) {
        return curvedCells.get(cell);
    }

    private IntStream bentSides() {
        return IntStream.range(0, bySide.length).filter(side -> bySide[side].exists());
    }

    /** A straightened side may fold the thin cell behind it. Going in rounds keeps the cells' numbers out of it. */
    private void straightenFolds(Mesh mesh, int[] cells) {
        FoldCheck check = new FoldCheck(mesh, this::of);
        int[] suspects = cells;
        while (suspects.length > 0) {
            int[] unsafe = IntStream.of(suspects).flatMap(check::unsafeSides).toArray();
            IntStream.of(unsafe).forEach(side -> set(mesh, side, Bend.NONE));
            suspects = IntStream.of(unsafe)
                    .map(mesh::twin)
                    .filter(twin -> twin >= 0)
                    .map(mesh::cellOf)
                    .distinct()
                    .toArray();
        }
    }

    private void set(Mesh mesh, int side, Bend bend) {
        if (bySide.length == 0) {
            bySide = new Bend[mesh.sideCount()];
            Arrays.fill(bySide, Bend.NONE);
        }
        bySide[side] = bend;
        if (mesh.twin(side) >= 0) {
            bySide[mesh.twin(side)] = bend.reversed();
        }
    }

    /** The cubic that meets the element's own curve at its thirds. Nodes that only slide along the chord give none. */
    private static Bend given(Mesh mesh, int side) {
        Bulge bulge = new Bulge(mesh, mesh.cellOf(side));
        double x1 = bulge.x(side, 1.0 / 3);
        double y1 = bulge.y(side, 1.0 / 3);
        double x2 = bulge.x(side, 2.0 / 3);
        double y2 = bulge.y(side, 2.0 / 3);
        Segment chord = mesh.cells().segment(side);
        double runX = chord.x1() - chord.x0();
        double runY = chord.y1() - chord.y0();
        double across = Math.max(Math.abs(Plane.cross(x1, y1, runX, runY)), Math.abs(Plane.cross(x2, y2, runX, runY)));
        double tolerance = STRAIGHT * chord.length() + 2 * mesh.cells().nodes.roundOff(mesh.startNode(side));
        return across <= tolerance * chord.length()
                ? Bend.NONE
                : new Bend(4.5 * (2 * x1 - x2), 4.5 * (2 * y1 - y2), 4.5 * (2 * x2 - x1), 4.5 * (2 * y2 - y1));
    }
}
