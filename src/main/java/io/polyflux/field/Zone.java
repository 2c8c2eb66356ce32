package io.polyflux.field;

import io.polyflux.mesh.Mesh;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/** A part of the domain in which a field has a value of its own. */
@FunctionalInterface
public interface Zone {

    /** What the zone takes of the part of a cell that is still free, given from the mesh's origin. */
    Claim claim(int cell, Geometry free);

    /**
     * A zone's share of a cell.
     *
     * @param weight the area taken, with each part of it multiplied by its outline's factor
     * @param rest what is left
     */
    record Claim(double weight, Geometry rest) {}

    /** A polygon in the mesh file's coordinates, and what the zone's value is multiplied by within it. */
    record Outline(Geometry polygon, double factor) {}

    static Zone ofCells(BitSet cells) {
        return (cell, free) ->
                cells.get(cell) ? new Claim(free.getArea(), free.getFactory().createPolygon()) : new Claim(0, free);
    }

    /** Where outlines overlap, the later one counts. If {@code sharp}, a cell goes wholly with its centroid. */
    static Zone ofOutlines(Mesh mesh, List<Outline> outlines, boolean sharp) {
        return new PolygonZone(mesh, outlines, sharp);
    }
}
