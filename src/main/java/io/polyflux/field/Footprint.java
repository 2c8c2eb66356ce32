package io.polyflux.field;

import io.polyflux.mesh.Mesh;
import java.util.Arrays;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Shares one unit out among cells by how much of a shape each holds, so that its integral over the mesh is 1. */
public final class Footprint implements Field {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final int SIDES_PER_QUADRANT = 64;

    private final Mesh mesh;
    private final Envelope extent;
    private final int[] cells;
    private final double[] densities;

    private Footprint(Mesh mesh, Envelope extent, SortedMap<Integer, Double> overlaps) {
        this.mesh = mesh;
        this.extent = extent;
        double total = overlaps.values().stream().mapToDouble(area -> area).sum();
        cells = overlaps.keySet().stream().mapToInt(cell -> cell).toArray();
        densities = Arrays.stream(cells)
                .mapToDouble(cell -> overlaps.get(cell) / total / mesh.area(cell))
                .toArray();
    }

    public static Footprint of(Mesh mesh, Geometry shape) {
        return new Footprint(mesh, shape.getEnvelopeInternal(), overlaps(mesh, shape));
    }

    /** A disc too small to have an area falls to the cell that holds its centre. */
    public static Footprint ofDisc(Mesh mesh, double x, double y, double radius) {
        SortedMap<Integer, Double> overlaps =
                overlaps(mesh, GEOMETRY.createPoint(new Coordinate(x, y)).buffer(radius, SIDES_PER_QUADRANT));
        if (overlaps.isEmpty()) {
            mesh.cellAt(x, y).ifPresent(cell -> overlaps.put(cell, 1.0));
        }
        return new Footprint(mesh, new Envelope(x - radius, x + radius, y - radius, y + radius), overlaps);
    }

    private static SortedMap<Integer, Double> overlaps(Mesh mesh, Geometry shape) {
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(shape);
        Envelope extent = shape.getEnvelopeInternal();
        Envelope box = new Envelope();
        SortedMap<Integer, Double> overlaps = new TreeMap<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            box.init();
            include(mesh, cell, box);
            if (box.intersects(extent)) {
                double area = overlap(prepared, outline(mesh, cell));
                if (area > 0) {
                    overlaps.put(cell, area);
                }
            }
        }
        return overlaps;
    }

    private static double overlap(PreparedGeometry shape, Geometry cell) {
        if (shape.covers(cell)) {
            return cell.getArea();
        }
        return shape.intersects(cell)
                ? OverlayNGRobust.overlay(shape.getGeometry(), cell, OverlayNG.INTERSECTION)
                        .getArea()
                : 0;
    }

    private static void include(Mesh mesh, int cell, Envelope box) {
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell) + mesh.sidesOf(cell); side++) {
            box.expandToInclude(mesh.fileX(mesh.startNode(side)), mesh.fileY(mesh.startNode(side)));
        }
    }

    private static Geometry outline(Mesh mesh, int cell) {
        Coordinate[] ring = new Coordinate[mesh.sidesOf(cell) + 1];
        for (int k = 0; k < ring.length; k++) {
            int node = mesh.startNode(mesh.firstSide(cell) + k % mesh.sidesOf(cell));
            ring[k] = new Coordinate(mesh.fileX(node), mesh.fileY(node));
        }
        return GEOMETRY.createPolygon(ring);
    }

    /** The cells that have a share; none if the shape misses the mesh. */
    public int[] cells() {
        return cells.clone();
    }

    /** The extents of the shape and of the mesh, in words. */
    public String describeMiss() {
        Envelope whole = new Envelope();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            include(mesh, cell, whole);
        }
        return "it spans " + describe(extent) + ", and the mesh " + describe(whole);
    }

    private static String describe(Envelope box) {
        return String.format(
                Locale.ROOT, "x = %s to %s, y = %s to %s", box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY());
    }

    @Override
    public double at(int cell, double x, double y, double time) {
        int found = Arrays.binarySearch(cells, cell);
        return found < 0 ? 0 : densities[found];
    }
}
