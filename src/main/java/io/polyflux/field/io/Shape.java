package io.polyflux.field.io;

import io.polyflux.error.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** What a list of points stands for, and the way to read such things from CSV or GeoJSON. */
public enum Shape {
    POLYGON,
    LINE;

    static final GeometryFactory FACTORY = new GeometryFactory();

    /** At least one feature, all of this shape. */
    public List<Feature> read(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.matches(".*\\.(shp|gpkg|kml|kmz|dxf|gml)")) {
            throw new InputException(file + ": only GeoJSON and CSV are read; convert it with: ogr2ogr out.geojson "
                    + file.getFileName());
        }
        if (name.endsWith("json")) {
            return new GeoJson(file, this).features();
        }
        Table table = Table.read(file);
        double[] x = table.coordinates(Axes.x(table));
        double[] y = table.coordinates(Axes.y(table));
        List<Coordinate> points = IntStream.range(0, x.length)
                .mapToObj(row -> new Coordinate(x[row], y[row]))
                .toList();
        return List.of(through(points, file.toString()));
    }

    /** A polygon is closed if it is not already. */
    public Feature through(List<Coordinate> points, String place) {
        return new Feature(of(List.of(points), place), place, Map.of());
    }

    /** A line from one list of points, or a polygon from its outline and then its holes. */
    Geometry of(List<List<Coordinate>> lists, String place) {
        if (this == LINE) {
            return FACTORY.createLineString(distinct(lists.get(0), 2, place).toCoordinateArray());
        }
        List<LinearRing> rings = lists.stream().map(list -> ring(list, place)).toList();
        Polygon polygon = FACTORY.createPolygon(
                rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
        IsValidOp validity = new IsValidOp(polygon);
        validity.setSelfTouchingRingFormingHoleValid(true);
        TopologyValidationError error = validity.getValidationError();
        if (error != null) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s: not a valid polygon: %s at x = %.10g, y = %.10g",
                    place,
                    error.getMessage().toLowerCase(Locale.ROOT),
                    error.getCoordinate().x,
                    error.getCoordinate().y));
        }
        return polygon;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    private LinearRing ring(List<Coordinate> points, String place) {
        CoordinateList ring = distinct(points, 3, place);
        ring.closeRing();
        return FACTORY.createLinearRing(ring.toCoordinateArray());
    }

    private CoordinateList distinct(List<Coordinate> points, int least, String place) {
        for (Coordinate point : points) {
            if (Math.max(Math.abs(point.x), Math.abs(point.y)) >= Table.HUGE) {
                throw new InputException(place + ": (" + point.x + ", " + point.y + ") is too far out for a point");
            }
        }
        if (points.stream().distinct().limit(least).count() < least) {
            throw new InputException(place + ": a " + word() + " needs at least " + least + " different points");
        }
        return new CoordinateList(points.toArray(Coordinate[]::new), false);
    }
}
