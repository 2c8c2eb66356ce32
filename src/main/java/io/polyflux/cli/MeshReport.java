package io.polyflux.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.MeshSummary;
import io.polyflux.output.Json;
import java.io.IOException;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A mesh's summary, for people and for scripts. */
record MeshReport(Mesh mesh, MeshSummary summary) {

    MeshReport(Mesh mesh) {
        this(mesh, MeshSummary.of(mesh));
    }

    String text() {
        String shapes = Words.count(summary.triangles(), "triangle") + ", " + Words.count(summary.quads(), "quad")
                + ", " + Words.count(summary.polygons(), "polygon");
        return row("cells", summary.cells() + " (" + shapes + ")")
                + row("nodes", String.valueOf(summary.nodes()))
                + row("connected parts", String.valueOf(summary.parts()))
                + row("area", Words.number(summary.area()))
                + row("x", summary.minX() + " to " + summary.maxX())
                + row("y", summary.minY() + " to " + summary.maxY())
                + row("z", summary.minZ() + " to " + summary.maxZ())
                + row("boundary edges", summary.boundaryEdges() + " (" + summary.unnamedBoundaryEdges() + " unnamed)")
                + row("boundaries", groups(summary.boundaries(), "edge"))
                + row("interior lines", groups(summary.interiorLines(), "edge"))
                + row("regions", groups(summary.regions(), "cell"))
                + row("node data", String.join(", ", mesh.nodeDataNames()))
                + row("cell data", String.join(", ", mesh.cellDataNames()))
                + row("smallest angle", Words.number(summary.smallestAngleDegrees()) + " degrees")
                + row("aspect ratio", "up to " + Words.number(summary.largestAspectRatio()))
                + row("non-convex cells", String.valueOf(summary.nonConvexCells()))
                + row(
                        "limits the step",
                        mesh.describe(summary.limitingCell()) + ", of size " + Words.number(summary.limitingSize()));
    }

    String json() {
        return Json.object(json -> {
            json.writeNumberField("cells", summary.cells());
            json.writeNumberField("triangles", summary.triangles());
            json.writeNumberField("quads", summary.quads());
            json.writeNumberField("polygons", summary.polygons());
            json.writeNumberField("nodes", summary.nodes());
            json.writeNumberField("parts", summary.parts());
            json.writeNumberField("area", summary.area());
            writeRange(json, "x", summary.minX(), summary.maxX());
            writeRange(json, "y", summary.minY(), summary.maxY());
            writeRange(json, "z", summary.minZ(), summary.maxZ());
            json.writeNumberField("boundary_edges", summary.boundaryEdges());
            json.writeNumberField("unnamed_boundary_edges", summary.unnamedBoundaryEdges());
            writeGroups(json, "boundaries", summary.boundaries());
            writeGroups(json, "interior_lines", summary.interiorLines());
            writeGroups(json, "regions", summary.regions());
            writeNames(json, "node_data", mesh.nodeDataNames());
            writeNames(json, "cell_data", mesh.cellDataNames());
            json.writeNumberField("smallest_angle", summary.smallestAngleDegrees());
            json.writeNumberField("largest_aspect_ratio", summary.largestAspectRatio());
            json.writeNumberField("non_convex_cells", summary.nonConvexCells());
            writeLimitingCell(json, summary.limitingCell());
        });
    }

    /** Nothing, if there is no value. */
    private static String row(String label, String value) {
        return value.isEmpty() ? "" : String.format(Locale.ROOT, "%-18s%s%n", label, value);
    }

    private static String groups(Map<String, Integer> sizes, String noun) {
        return sizes.entrySet().stream()
                .map(group -> group.getKey() + " (" + Words.count(group.getValue(), noun) + ")")
                .collect(Collectors.joining(", "));
    }

    private void writeLimitingCell(JsonGenerator json, int cell) throws IOException {
        json.writeObjectFieldStart("limiting_cell");
        json.writeNumberField("element", mesh.elementNumber(cell));
        json.writeNumberField("x", mesh.originX() + mesh.centroidX(cell));
        json.writeNumberField("y", mesh.originY() + mesh.centroidY(cell));
        json.writeNumberField("size", summary.limitingSize());
        json.writeEndObject();
    }

    private static void writeRange(JsonGenerator json, String key, double min, double max) throws IOException {
        json.writeFieldName(key);
        json.writeArray(new double[] {min, max}, 0, 2);
    }

    private static void writeNames(JsonGenerator json, String key, Collection<String> names) throws IOException {
        json.writeFieldName(key);
        json.writeArray(names.toArray(String[]::new), 0, names.size());
    }

    private static void writeGroups(JsonGenerator json, String key, Map<String, Integer> sizes) throws IOException {
        json.writeObjectFieldStart(key);
        for (Map.Entry<String, Integer> group : sizes.entrySet()) {
            json.writeNumberField(group.getKey(), group.getValue());
        }
        json.writeEndObject();
    }
}
