package io.polyflux.field.io;

import java.util.Map;
import org.locationtech.jts.geom.Geometry;

/**
 * A polygon or a line, perhaps of several parts, in the mesh file's own coordinates.
 *
 * @param place says where it was read, for messages
 * @param properties those of its GeoJSON properties that are numbers
 */
public record Feature(Geometry geometry, String place, Map<String, Double> properties) {}
