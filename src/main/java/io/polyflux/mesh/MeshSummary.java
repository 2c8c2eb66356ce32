package io.polyflux.mesh;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Counts, ranges and quality of a mesh. Ranges are in file coordinates.
 *
 * @param polygons cells with five sides or more
 * @param boundaries edges by name; an edge in two groups counts in both
 * @param parts sets of cells connected through their edges
 * @param largestAspectRatio a cell's diameter over its size, scaled to be 1 for a regular polygon
 * @param limitingCell the cell that sets the time step, having the least {@link Mesh#size}
 */
public record MeshSummary(
        int cells,
        int triangles,
        int quads,
        int polygons,
        int nodes,
        double area,
        int boundaryEdges,
        Map<String, Integer> boundaries,
        int unnamedBoundaryEdges,
        Map<String, Integer> interiorLines,
        Map<String, Integer> regions,
        int parts,
        double minX,
        double maxX,
        double minY,
        double maxY,
        double minZ,
        double maxZ,
        double smallestAngleDegrees,
        double largestAspectRatio,
        int nonConvexCells,
        int limitingCell,
        double limitingSize) {

    public static MeshSummary of(Mesh mesh) {
        int triangles = cellsWithSides(mesh, 3);
        int quads = cellsWithSides(mesh, 4);
        int boundaryEdges = mesh.boundarySides().length;
        Nodes nodes = mesh.cells().nodes;
        Range x = Range.of(nodes.fileX);
        Range y = Range.of(nodes.fileY);
        Range z = Range.of(nodes.z);
        Quality quality = Quality.of(mesh.cells());
        return new MeshSummary(
                mesh.cellCount(),
                triangles,
                quads,
                mesh.cellCount() - triangles - quads,
                mesh.nodeCount(),
                Arrays.stream(mesh.cells().area).sum(),
                boundaryEdges,
                sizes(mesh.boundaries()),
                boundaryEdges - namedBoundaryEdges(mesh),
                sizes(mesh.interiorLines()),
                sizes(mesh.regions()),
                new DualGraph(mesh).partCount(),
                x.min(),
                x.max(),
                y.min(),
                y.max(),
                z.min(),
                z.max(),
                Math.toDegrees(quality.smallestAngle()),
                quality.largestAspectRatio(),
                quality.nonConvexCells(),
                quality.smallestCell(),
                mesh.size(quality.smallestCell()));
    }

    private static int cellsWithSides(Mesh mesh, int sides) {
        return (int) IntStream.range(0, mesh.cellCount())
                .filter(cell -> mesh.sidesOf(cell) == sides)
                .count();
    }

    private static int namedBoundaryEdges(Mesh mesh) {
        return (int) mesh.boundaries().values().stream()
                .flatMapToInt(Arrays::stream)
                .distinct()
                .count();
    }

    private static Map<String, Integer> sizes(Map<String, int[]> groups) {
        Map<String, Integer> sizes = new LinkedHashMap<>();
        groups.forEach((name, members) -> sizes.put(name, members.length));
        return Collections.unmodifiableMap(sizes);
    }
}
