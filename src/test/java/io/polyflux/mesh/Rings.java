package io.polyflux.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An O-mesh between two circles about the origin, named "inner" and "outer", with radii in geometric progression.
 *
 * @param order of the elements; above 1, their extra nodes follow the polar coordinates
 */
public record Rings(double inner, double outer, int around, int layers, int order, boolean triangles) {
    public Mesh mesh() {
        MeshBuilder builder = new MeshBuilder("rings");
        Map<Long, double[]> nodes = new HashMap<>();
        for (int j = 0; j < layers; j++) {
            for (int i = 0; i < around; i++) {
                int[][] c = {{i, j}, {i, j + 1}, {i + 1, j + 1}, {i + 1, j}};
                if (!triangles) {
                    addCell(builder, nodes, c);
                } else if (2 * i < around) {
                    addCell(builder, nodes, c[0], c[1], c[2]);
                    addCell(builder, nodes, c[0], c[2], c[3]);
                } else {
                    addCell(builder, nodes, c[0], c[1], c[3]);
                    addCell(builder, nodes, c[1], c[2], c[3]);
                }
            }
        }
        for (int i = 0; i < around; i++) {
            builder.addLine("inner", node(nodes, order * i, 0), node(nodes, order * (i + 1), 0));
            builder.addLine(
                    "outer", node(nodes, order * i, order * layers), node(nodes, order * (i + 1), order * layers));
        }
        nodes.forEach((number, at) -> builder.addNode(number, at[0], at[1], 0));
        return builder.build();
    }

    private void addCell(MeshBuilder builder, Map<Long, double[]> nodes, int[]... corners) {
        List<Long> numbers = new ArrayList<>();
        for (int[] corner : corners) {
            numbers.add(node(nodes, order * corner[0], order * corner[1]));
        }
        for (int side = 0; side < corners.length; side++) {
            int[] from = corners[side];
            int[] to = corners[(side + 1) % corners.length];
            for (int k = 1; k < order; k++) {
                numbers.add(node(nodes, (order - k) * from[0] + k * to[0], (order - k) * from[1] + k * to[1]));
            }
        }
        long[] all = numbers.stream().mapToLong(Long::longValue).toArray();
        builder.addCell(builder.cellCount(), corners.length, order - 1, all);
    }

    private long node(Map<Long, double[]> nodes, int i, int j) {
        int wrapped = i % (order * around);
        double angle = 2 * Math.PI * wrapped / (order * around);
        double radius = inner * Math.pow(outer / inner, (double) j / (order * layers));
        long number = (long) j * order * around + wrapped;
        nodes.put(number, new double[] {radius * Math.cos(angle), radius * Math.sin(angle)});
        return number;
    }
}
