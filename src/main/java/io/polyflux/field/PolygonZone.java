package io.polyflux.field;

import io.polyflux.mesh.Mesh;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** A zone made of polygons. */
final class PolygonZone implements Zone {
    private final Mesh mesh;
    private final boolean sharp;
    private final STRtree index = new STRtree();

    private record Indexed(int order, PreparedGeometry polygon, double factor) {}

    PolygonZone(Mesh mesh, List<Outline> outlines, boolean sharp) {
        this.mesh = mesh;
        this.sharp = sharp;
        int order = 0;
        for (Outline outline : outlines) {
            // One by one, for the parts of a multipolygon overlap in many a file.
            Geometry parts = Footprints.local(mesh, outline.polygon());
            for (int k = 0; k < parts.getNumGeometries(); k++) {
                Geometry part = parts.getGeometryN(k);
                index.insert(
                        part.getEnvelopeInternal(),
                        new Indexed(order++, PreparedGeometryFactory.prepare(part), outline.factor()));
            }
        }
    }

    @Override
    public Claim claim(int cell, Geometry free) {
        List<Indexed> near = new ArrayList<>();
        index.query(free.getEnvelopeInternal(), item -> near.add((Indexed) item));
        near.sort(Comparator.comparingInt(Indexed::order).reversed());
        Geometry centroid = free.getFactory().createPoint(new Coordinate(mesh.centroidX(cell), mesh.centroidY(cell)));
        double weight = 0;
        Geometry rest = free;
        for (Indexed outline : near) {
            if (!outline.polygon.intersects(sharp ? centroid : rest)) {
                continue;
            }
            Geometry left = sharp || outline.polygon.containsProperly(rest)
                    ? free.getFactory().createPolygon()
                    : OverlayNGRobust.overlay(rest, outline.polygon.getGeometry(), OverlayNG.DIFFERENCE);
            weight += outline.factor * (rest.getArea() - left.getArea());
            rest = left;
        }
        return new Claim(weight, rest);
    }
}
