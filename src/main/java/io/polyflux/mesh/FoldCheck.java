package io.polyflux.mesh;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Finds the curves that would fold a cell, or nearly. A cell is safe if its centroid sees all of its outline from within,
 * or else if it is a triangle or a convex quadrilateral whose {@link PieceMap} squeezes no part of it much.
 *
 * @param mesh with straight sides
 */
record FoldCheck(Mesh mesh, IntFunction<Bend> bendOfSide) {
    /** The share of its chord's area that every part of a side must still sweep, seen from the centroid. */
    private static final double SAFE_SWEEP = 0.1;

    /** The share of its straight area that every part of a mapped cell must keep. */
    private static final double SAFE_JACOBIAN = 0.25;

    /** A chord that sweeps less than this fraction of the cell's area is seen edge on. */
    private static final double EDGE_ON = 1e-6;

    private static final int SAMPLES = 12;

    /** The sides to straighten, after which the cell is safe. */
    IntStream unsafeSides(int cell) {
        boolean isStar = sides(cell).allMatch(side -> sweep(side, Bend.NONE, 0) > EDGE_ON * mesh.area(cell));
        int[] hidden = sides(cell)
                .filter(side -> bendOfSide.apply(side).exists() && !(isStar && isSeen(side)))
                .toArray();
        return hidden.length == 0 || mapsWell(cell) ? IntStream.empty() : IntStream.of(hidden);
    }

    private IntStream sides(int cell) {
        return IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell) + mesh.sidesOf(cell));
    }

    private boolean mapsWell(int cell) {
        if (Pieces.of(mesh, cell).size() > 1) {
            return false;
        }
        PieceMap curved = PieceMap.whole(mesh, cell, bendOfSide);
        PieceMap straight = PieceMap.whole(mesh, cell, side -> Bend.NONE);
        for (int i = 0; i <= SAMPLES; i++) {
            for (int j = 0; j <= (curved.isTriangle() ? SAMPLES - i : SAMPLES); j++) {
                double u = (double) i / SAMPLES;
                double v = (double) j / SAMPLES;
                if (curved.at(u, v).jacobian()
                        < SAFE_JACOBIAN * straight.at(u, v).jacobian()) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isSeen(int side) {
        double least = SAFE_SWEEP * sweep(side, Bend.NONE, 0);
        return IntStream.rangeClosed(0, SAMPLES)
                .allMatch(k -> sweep(side, bendOfSide.apply(side), (double) k / SAMPLES) >= least);
    }

    /** Twice the rate at which the ray from the centroid sweeps out area. */
    private double sweep(int side, Bend bend, double along) {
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
