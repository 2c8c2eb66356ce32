package io.polyflux.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** The curves that a mesh follows: a cubic on each side, and the areas that result. */
final class Bends {
    /** A side that strays from its chord by less than this fraction of its length is straight. */
    private static final double STRAIGHT = 1e-6;

    /** The share of its chord's area that every part of a side must still sweep, seen from the centroid. */
    private static final double SAFE_SWEEP = 0.1;

    private static final int SAMPLES = 16;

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
        area = mesh.cells().area.clone();
        WallCurves walls = new WallCurves(mesh, isWallSide);
        int curved = 0;
        int recovered = 0;
        int straightened = 0;
        for (int side = 0; side < mesh.sideCount(); side++) {
            int twin = mesh.twin(side);
            boolean isGiven = mesh.curveNodeCount(side) > 0;
            Bend bend = isGiven ? given(mesh, side) : twin < 0 ? walls.of(side) : Bend.NONE;
            if (!bend.exists() || (twin >= 0 && twin < side && mesh.curveNodeCount(twin) > 0)) {
                continue;
            }
            if (!isSafe(mesh, side, bend) || (twin >= 0 && !isSafe(mesh, twin, bend.reversed()))) {
                straightened++;
                continue;
            }
            curved += isGiven ? 1 : 0;
            recovered += isGiven ? 0 : 1;
            set(mesh, side, bend);
            if (twin >= 0) {
                set(mesh, twin, bend.reversed());
            }
        }
        counts = new CurveCounts(curved, recovered, straightened);
    }

    Bend of(int side) {
        return bySide.length == 0 ? Bend.NONE : bySide[side];
    }

    boolean isCurved(int cell) {
        return curvedCells.get(cell);
    }

    private void set(Mesh mesh, int side, Bend bend) {
        if (bySide.length == 0) {
            bySide = new Bend[mesh.sideCount()];
            Arrays.fill(bySide, Bend.NONE);
        }
        bySide[side] = bend;
        Segment chord = mesh.cells().segment(side);
        area[mesh.cellOf(side)] += bend.area(chord.x1() - chord.x0(), chord.y1() - chord.y0());
        curvedCells.set(mesh.cellOf(side));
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

    /**
     * Whether the centroid would see all of the cell's outline from within, so that the cell cannot fold. Centroids
     * stay where they are, so no side's answer depends on the curve of another.
     */
    private static boolean isSafe(Mesh mesh, int side, Bend bend) {
        int first = mesh.firstSide(mesh.cellOf(side));
        for (int other = first; other < first + mesh.sidesOf(mesh.cellOf(side)); other++) {
            if (sweep(mesh, other, Bend.NONE, 0) <= STRAIGHT * mesh.area(mesh.cellOf(side))) {
                return false;
            }
        }
        double least = SAFE_SWEEP * sweep(mesh, side, Bend.NONE, 0);
        for (int k = 0; k <= SAMPLES; k++) {
            if (sweep(mesh, side, bend, (double) k / SAMPLES) < least) {
                return false;
            }
        }
        return true;
    }

    /** Twice the rate at which the ray from the centroid sweeps out area. */
    private static double sweep(Mesh mesh, int side, Bend bend, double along) {
        Segment chord = mesh.cells().segment(side);
        int cell = mesh.cellOf(side);
        double runX = chord.x1() - chord.x0();
        double runY = chord.y1() - chord.y0();
        return Plane.cross(
                chord.x0() - mesh.centroidX(cell) + along * runX + bend.x(along),
                chord.y0() - mesh.centroidY(cell) + along * runY + bend.y(along),
                runX + bend.runX(along),
                runY + bend.runY(along));
    }
}
