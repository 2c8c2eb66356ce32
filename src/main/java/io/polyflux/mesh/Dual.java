package io.polyflux.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns a mesh into polygons, one round each node, whose corners are the hubs of the cells that meet there.
 *
 * <p>Spokes from a cell's hub to a point on each of its sides divide it, whatever those points are. The dual's cells
 * are unions of these wedges, so they are valid and cover just the same ground. Boundaries, named lines and the borders
 * of regions stay edges, each cut in two at its middle, so periodic sides that matched still do.
 */
public final class Dual {
    /** A line between two hubs must cross their edge at least this fraction of its length from either end. */
    private static final double END_CLEARANCE = 0.02;

    private final Mesh mesh;
    private final DerivedMesh dual;
    private final DerivedNodes nodes;
    private final Fans fans;

    private Dual(Mesh mesh) {
        this.mesh = mesh;
        dual = new DerivedMesh(mesh, "the dual mesh", false);
        nodes = dual.nodes;
        fans = new Fans(mesh);
    }

    /** The straight-sided dual, with the mesh's names, heights and data. Periodic sides must not be joined yet. */
    public static Mesh of(Mesh mesh) {
        double leastSize = IntStream.range(0, mesh.cellCount())
                .mapToDouble(mesh::size)
                .min()
                .orElseThrow();
        return new Dual(StarPieces.of(mesh)).withCells(leastSize).build();
    }

    private DerivedMesh withCells(double leastSize) {
        List<DualCell> cells = new ArrayList<>();
        for (int[] fan : fans.all()) {
            cells.add(new DualCell(cornersRound(fan), fan));
        }
        for (DualCell cell : new Absorption(mesh, leastSize, nodes, cells).remaining()) {
            dual.addCell(sharesOf(cell.wedges()), cell.corners());
        }
        return dual;
    }

    private int[] cornersRound(int[] fan) {
        boolean open = fans.startsAt(fan[0]);
        IntList corners = new IntList();
        if (open) {
            corners.add(mesh.startNode(fan[0]));
        }
        for (int side : fan) {
            if (needsMidpoint(side)) {
                corners.add(nodes.midpoint(side));
            }
            corners.add(nodes.hub(mesh.cellOf(side)));
        }
        if (open) {
            corners.add(nodes.midpoint(mesh.previousSide(fan[fan.length - 1])));
        }
        return corners.toArray();
    }

    /** Asks of one side of each edge only, so that rounding cannot give its two cells different answers. */
    private boolean needsMidpoint(int side) {
        int twin = mesh.twin(side);
        if (twin > side) {
            return needsMidpoint(twin);
        }
        if (fans.startsAt(side) || fans.startsAt(twin)) {
            return true;
        }
        Segment link = nodes.segment(nodes.hub(mesh.cellOf(side)), nodes.hub(mesh.cellOf(twin)));
        Segment edge = nodes.segment(mesh.startNode(side), mesh.endNode(side));
        return !link.crosses(edge.trimmed(END_CLEARANCE), 0);
    }

    /** Takes each wedge for an equal part of its cell. */
    private Blend sharesOf(int[] wedges) {
        int[] cells = Arrays.stream(wedges).map(mesh::cellOf).toArray();
        double[] areas = Arrays.stream(cells)
                .mapToDouble(cell -> mesh.area(cell) / mesh.sidesOf(cell))
                .toArray();
        double total = Arrays.stream(areas).sum();
        Arrays.setAll(areas, i -> areas[i] / total);
        return new Blend(cells, areas);
    }
}
