package io.polyflux.field;

import io.polyflux.mesh.Mesh;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Different points, each with a value as its z. They are joined into Delaunay triangles. */
public record ScatteredPoints(List<Coordinate> points) implements Samples {
    /** More than for a raster, since points that are spread over a domain seldom reach its corners. */
    private static final double TOLERABLE_GAPS = 0.25;

    @Override
    public Envelope extent() {
        return Footprints.box(points.toArray(Coordinate[]::new));
    }

    @Override
    public OnMesh onto(Mesh mesh, IntPredicate needed, GapRule rule) {
        Tin surface = new Tin(points.stream()
                .map(point -> new Coordinate(point.x - mesh.originX(), point.y - mesh.originY(), point.getZ()))
                .toList());
        CellPlanes planes = new CellPlanes(mesh, Field.constant(Double.NaN));
        Gaps gaps = new Gaps(TOLERABLE_GAPS);
        FacetAverages averages = new FacetAverages(mesh, surface, rule.distance(surface.spacing()), planes, gaps);
        IntStream.range(0, mesh.cellCount()).filter(needed).forEach(averages::fit);
        return new OnMesh(planes, gaps, planes.extremes());
    }
}
