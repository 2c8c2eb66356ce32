package io.polyflux.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cuts a straight-sided cell along diagonals into triangles and convex quadrilaterals. The cuts depend on the order of
 * the nodes and on ratios of areas, so neither the axes nor round-off can change them.
 */
public final class Pieces {
    /** A corner is flat if its triangle has less than this fraction of the cell's area. */
    private static final double FLAT = 1e-4;

    /** Ears this close in area count as equal, so that round-off cannot choose between them. */
    private static final double TIE = 1.0001;

    private final Mesh mesh;
    private int[] ring;

    private Pieces(Mesh mesh, int cell) {
        this.mesh = mesh;
        this.ring = mesh.corners(cell);
    }

    /** The nodes of each piece, counter-clockwise. A triangle or a convex quadrilateral is its own only piece. */
    public static List<int[]> of(Mesh mesh, int cell) {
        Pieces pieces = new Pieces(mesh, cell);
        double flat = FLAT * mesh.area(cell);
        return pieces.isConvex(flat) ? pieces.fan() : pieces.ears(flat);
    }

    private boolean isConvex(double flat) {
        for (int corner = 0; corner < ring.length; corner++) {
            if (earArea(corner) <= flat) {
                return false;
            }
        }
        return true;
    }

    private List<int[]> fan() {
        List<int[]> pieces = new ArrayList<>();
        for (int k = 1; k + 1 < ring.length; k += 2) {
            pieces.add(
                    k + 2 < ring.length
                            ? new int[] {ring[0], ring[k], ring[k + 1], ring[k + 2]}
                            : new int[] {ring[0], ring[k], ring[k + 1]});
        }
        return pieces;
    }

    private List<int[]> ears(double flat) {
        List<int[]> pieces = new ArrayList<>();
        while (ring.length > 3) {
            int tip = largestEar(flat);
            pieces.add(new int[] {node(tip - 1), node(tip), node(tip + 1)});
            int clipped = ring[tip];
            ring = Arrays.stream(ring).filter(node -> node != clipped).toArray();
        }
        pieces.add(ring);
        return pieces;
    }

    private int largestEar(double flat) {
        int largest = -1;
        double toBeat = flat;
        for (int corner = 0; corner < ring.length; corner++) {
            if (earArea(corner) > toBeat && isEmpty(corner, flat)) {
                largest = corner;
                toBeat = TIE * earArea(corner);
            }
        }
        // Every simple polygon has an ear, though a polygon of very many sides may have only small ones.
        return largest >= 0 || flat == 0 ? Math.max(largest, 0) : largestEar(flat / 1024);
    }

    /** Whether all other nodes are clear of the corner's triangle and of its outline. */
    private boolean isEmpty(int corner, double flat) {
        int a = node(corner - 1);
        int b = node(corner);
        int c = node(corner + 1);
        return IntStream.range(corner + 2, corner + ring.length - 1)
                .map(this::node)
                .allMatch(other -> area(a, b, other) < -flat || area(b, c, other) < -flat || area(c, a, other) < -flat);
    }

    private double earArea(int corner) {
        return area(node(corner - 1), node(corner), node(corner + 1));
    }

    private int node(int corner) {
        return ring[Math.floorMod(corner, ring.length)];
    }

    private double area(int a, int b, int c) {
        double x = mesh.nodeX(a);
        double y = mesh.nodeY(a);
        return Plane.cross(mesh.nodeX(b) - x, mesh.nodeY(b) - y, mesh.nodeX(c) - x, mesh.nodeY(c) - y) / 2;
    }
}
