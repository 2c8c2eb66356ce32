package io.polyflux.mesh;

import java.util.function.IntPredicate;

/**
 * Recovers the smooth wall that straight sides stand for, and keeps its corners. The tangent at a smooth node is that
 * of the circle through it and its two neighbours. A <em>joint</em> is the node between two boundary sides, and is
 * named by the side that ends there.
 */
record WallCurves(Mesh mesh, IntPredicate isWallSide) {
    /** A side that turns less than this from a neighbour is part of a straight line. In radians. */
    private static final double COLLINEAR = 1e-4;

    /** Twelve sides make a circle, and ten a decagon. */
    private static final double CORNER = Math.toRadians(35);

    /** How much more sharply than its neighbour a smooth joint may curve. */
    private static final double CURVATURE_RATIO = 3;

    /** Beyond this ratio of lengths, the long side is a straight line that meets a curve. */
    private static final double LENGTH_RATIO = 4.5;

    /** The cubic Hermite curve of a boundary side. Where one end is a corner, the other end's arc goes on to it. */
    Bend of(int side) {
        int before = previous(side);
        boolean smoothStart = isSmooth(before);
        boolean smoothEnd = isSmooth(side);
        if (!smoothStart && !smoothEnd) {
            return Bend.NONE;
        }
        double startAngle = halfArc(side, smoothStart ? before : side);
        double endAngle = halfArc(side, smoothEnd ? side : before);
        // Tangents of this length put the middle of the cubic on the circle.
        double stretch = Math.pow(Math.cos((startAngle + endAngle) / 4), -2);
        double x = runX(side);
        double y = runY(side);
        double startAlong = stretch * Math.cos(startAngle) - 1;
        double startRight = stretch * Math.sin(startAngle);
        double endAlong = 1 - stretch * Math.cos(endAngle);
        double endRight = stretch * Math.sin(endAngle);
        return new Bend(
                startAlong * x + startRight * y,
                startAlong * y - startRight * x,
                endAlong * x + endRight * y,
                endAlong * y - endRight * x);
    }

    /** The angle between a side and the circle of one of its joints; positive if the boundary turns left. */
    private double halfArc(int side, int joint) {
        return Math.asin(curvature(joint) * mesh.length(side) / 2);
    }

    /** A gentle joint alone is a corner too, as on a diamond aerofoil: a curve shows in two joints running. */
    private boolean isSmooth(int joint) {
        return isGentle(joint) && (confirms(previous(joint), joint) || confirms(next(joint), joint));
    }

    private boolean confirms(int neighbour, int joint) {
        return isGentle(neighbour) && CURVATURE_RATIO * curvature(neighbour) / curvature(joint) >= 1;
    }

    private boolean isGentle(int joint) {
        int after = next(joint);
        double ratio = mesh.length(joint) / mesh.length(after);
        return mayBend(joint)
                && mayBend(after)
                && Math.abs(turn(joint)) < CORNER
                && Math.max(ratio, 1 / ratio) < LENGTH_RATIO;
    }

    /** The sides of high-order elements say themselves whether they are straight. */
    private boolean mayBend(int side) {
        return isWallSide.test(side) && mesh.curveNodeCount(side) == 0 && !isFlat(side) && !isFlat(previous(side));
    }

    private boolean isFlat(int joint) {
        double shorter = Math.min(mesh.length(joint), mesh.length(next(joint)));
        return Math.abs(turn(joint)) < COLLINEAR + 4 * mesh.cells().nodes.roundOff(mesh.endNode(joint)) / shorter;
    }

    private double curvature(int joint) {
        int after = next(joint);
        return 2 * Math.sin(turn(joint)) / Plane.norm(runX(joint) + runX(after), runY(joint) + runY(after));
    }

    private double turn(int joint) {
        int after = next(joint);
        return Plane.angle(runX(joint), runY(joint), runX(after), runY(after));
    }

    /** Turns about the end of a boundary side, across periodic joins too, until the boundary goes on. */
    private int next(int side) {
        int found = mesh.nextSide(side);
        while (mesh.twin(found) >= 0) {
            found = mesh.nextSide(mesh.twin(found));
        }
        return found;
    }

    private int previous(int side) {
        int found = mesh.previousSide(side);
        while (mesh.twin(found) >= 0) {
            found = mesh.previousSide(mesh.twin(found));
        }
        return found;
    }

    private double runX(int side) {
        return mesh.nodeX(mesh.endNode(side)) - mesh.nodeX(mesh.startNode(side));
    }

    private double runY(int side) {
        return mesh.nodeY(mesh.endNode(side)) - mesh.nodeY(mesh.startNode(side));
    }
}
