package io.polyflux.mesh;

import io.polyflux.error.InputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;

/** Joins two boundaries, one a translated copy of the other, so that what leaves by one enters by the other. */
public final class Periodic {
    private final Mesh mesh;
    private final Cells cells;
    private final String nameA;
    private final String nameB;

    private record Vector(double x, double y) {}

    private Periodic(Mesh mesh, String nameA, String nameB) {
        this.mesh = mesh;
        this.cells = mesh.cells();
        this.nameA = nameA;
        this.nameB = nameB;
    }

    /**
     * The mesh with the edges of {@code a} and {@code b} as twins, and without those two names. The relative
     * coordinates of the nodes of {@code b} are snapped, so that twins are equal and opposite to round-off.
     *
     * @throws InputException if a name is unknown or no translation takes one boundary to the other
     */
    public static Mesh join(Mesh mesh, String a, String b) {
        return new Periodic(mesh, a, b).join();
    }

    private Mesh join() {
        int[] sides = boundary(nameA);
        int[] others = boundary(nameB);
        if (nameA.equals(nameB)) {
            throw refusal("a boundary cannot be joined to itself");
        }
        if (sides.length != others.length) {
            throw refusal("they have " + sides.length + " and " + others.length + " edges");
        }
        int[] partners = pair(sides, others);
        return mesh.joined(new Snapping(mesh).align(sides, partners), sides, partners);
    }

    private int[] boundary(String name) {
        Map<String, int[]> boundaries = mesh.boundaries();
        if (!boundaries.containsKey(name)) {
            String known = boundaries.isEmpty() ? "none" : String.join(", ", boundaries.keySet());
            throw refusal("the mesh has no boundary \"" + name + "\" left to join; it has " + known);
        }
        return boundaries.get(name);
    }

    private int[] pair(int[] sides, int[] others) {
        Vector from = centre(sides);
        Vector to = centre(others);
        Vector shift = new Vector(to.x - from.x, to.y - from.y);
        SideTree tree = new SideTree(cells, others);
        BitSet taken = new BitSet();
        int[] partners = new int[sides.length];
        for (int i = 0; i < sides.length; i++) {
            Segment image = cells.segment(sides[i]).moved(shift.x, shift.y);
            double tolerance = SideTree.tolerance(cells, sides[i]);
            partners[i] = Arrays.stream(tree.near(image.bounds(tolerance)))
                    .filter(other -> !taken.get(other) && cells.segment(other).opposes(image, tolerance))
                    .findFirst()
                    .orElse(-1);
            if (partners[i] < 0) {
                throw facesAway(sides, others) ? mismatch(sides[i], shift) : rotation();
            }
            if (taken.get(sides[i])) {
                throw refusal(cells.describeEdge(sides[i]) + " is in both");
            }
            taken.set(sides[i]);
            taken.set(partners[i]);
        }
        return partners;
    }

    /** The centroid by length, which does not depend on how a straight boundary is divided. */
    private Vector centre(int[] sides) {
        double length = 0;
        double x = 0;
        double y = 0;
        for (int side : sides) {
            Segment edge = cells.segment(side);
            length += edge.length();
            x += edge.length() * edge.middleX();
            y += edge.length() * edge.middleY();
        }
        return new Vector(x / length, y / length);
    }

    /** Whether the two boundaries run in opposite directions overall, to within a thousandth of a radian. */
    private boolean facesAway(int[] sides, int[] others) {
        Vector a = span(sides);
        Vector b = span(others);
        return Math.abs(Plane.angle(a.x, a.y, -b.x, -b.y)) < 1e-3;
    }

    private Vector span(int[] sides) {
        double x = 0;
        double y = 0;
        for (int side : sides) {
            Segment edge = cells.segment(side);
            x += edge.x1() - edge.x0();
            y += edge.y1() - edge.y0();
        }
        return new Vector(x, y);
    }

    private InputException mismatch(int side, Vector shift) {
        return refusal(cells.describeEdge(side) + " of " + cells.describe(cells.cellOf[side])
                + " has no partner when moved by " + Nodes.format(shift.x, shift.y, cells.length(side))
                + "; both need the same nodes (in Gmsh: Periodic Curve)");
    }

    private InputException rotation() {
        return refusal("they are not parallel and on opposite sides of the domain;"
                + " rotational periodicity is not supported");
    }

    private InputException refusal(String cause) {
        return new InputException("cannot join \"" + nameA + "\" and \"" + nameB + "\" periodically: " + cause);
    }
}
