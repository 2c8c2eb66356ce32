package io.polyflux.simulation;

import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.MeshBuilder;
import io.polyflux.mesh.Periodic;
import io.polyflux.mesh.Rectangle;
import java.util.Random;
import java.util.stream.IntStream;

/** Meshes of every kind on a box, with sides named left, right, bottom and top. */
public enum TestMeshes {
    TRIANGLES,
    QUADS,
    POLYGONS,
    /** Distorted quadrilaterals, half of them cut in two at random, three times finer in the middle than outside. */
    GRADED_MIXED,
    /** Kites and arrowheads, so deeply notched that their centroids lie outside them. */
    NON_CONVEX;

    public Mesh box(double width, double height, int nx, int ny) {
        return switch (this) {
            case GRADED_MIXED -> gradedMixed(width, height, nx, ny);
            case NON_CONVEX -> arrowheads(width, height, nx, ny);
            default -> new Rectangle(0, width, 0, height, nx, ny, Rectangle.Shape.valueOf(name())).mesh();
        };
    }

    public Mesh torus(double side, int n) {
        return Periodic.join(Periodic.join(box(side, side, n, n), "left", "right"), "bottom", "top");
    }

    /** The same cells, scaled and turned about the origin, then moved. */
    public static Mesh placed(Mesh mesh, Placement placement) {
        MeshBuilder builder = new MeshBuilder("placed");
        for (int node = 0; node < mesh.nodeCount(); node++) {
            double x = mesh.fileX(node);
            double y = mesh.fileY(node);
            builder.addNode(node, placement.x(x, y), placement.y(x, y), 0);
        }
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int first = mesh.firstSide(cell);
            IntStream sides = IntStream.range(first, first + mesh.sidesOf(cell));
            builder.addCell(cell, sides.mapToLong(mesh::startNode).toArray());
        }
        return builder.build();
    }

    private static Mesh gradedMixed(double width, double height, int nx, int ny) {
        Random random = new Random(7);
        MeshBuilder builder = namedGrid(nx, ny);
        for (int j = 0; j <= ny; j++) {
            for (int i = 0; i <= nx; i++) {
                double jitter = i > 0 && i < nx && j > 0 && j < ny ? 0.3 : 0;
                double x = graded((i + jitter * (random.nextDouble() - 0.5)) / nx);
                double y = graded((j + jitter * (random.nextDouble() - 0.5)) / ny);
                builder.addNode(j * (nx + 1L) + i, width * x, height * y, 0);
            }
        }
        for (int k = 0; k < nx * ny; k++) {
            long a = k + k / nx;
            long d = a + nx + 1;
            switch (random.nextInt(4)) {
                case 0 -> {
                    builder.addCell(2L * k, a, a + 1, d + 1);
                    builder.addCell(2L * k + 1, a, d + 1, d);
                }
                case 1 -> {
                    builder.addCell(2L * k, a, a + 1, d);
                    builder.addCell(2L * k + 1, a + 1, d + 1, d);
                }
                default -> builder.addCell(2L * k, a, a + 1, d + 1, d);
            }
        }
        return builder.build();
    }

    private static double graded(double s) {
        return s + Math.sin(2 * Math.PI * s) / (4 * Math.PI);
    }

    /** Each box is an arrowhead, and the kite that fills its notch. */
    private static Mesh arrowheads(double width, double height, int nx, int ny) {
        MeshBuilder builder = namedGrid(nx, ny);
        long corners = (nx + 1L) * (ny + 1);
        for (long node = 0; node < corners; node++) {
            builder.addNode(node, width * (node % (nx + 1)) / nx, height * (node / (nx + 1)) / ny, 0);
        }
        for (int k = 0; k < nx * ny; k++) {
            long a = k + k / nx;
            long d = a + nx + 1;
            long notch = corners + k;
            builder.addNode(notch, width * (k % nx + 0.22) / nx, height * (k / nx + 0.22) / ny, 0);
            builder.addCell(2L * k, a, a + 1, notch, d);
            builder.addCell(2L * k + 1, a + 1, d + 1, d, notch);
        }
        return builder.build();
    }

    private static MeshBuilder namedGrid(int nx, int ny) {
        MeshBuilder builder = new MeshBuilder("grid");
        long row = nx + 1L;
        for (long i = 0; i < nx; i++) {
            builder.addLine("bottom", i, i + 1);
            builder.addLine("top", ny * row + i, ny * row + i + 1);
        }
        for (long j = 0; j < ny; j++) {
            builder.addLine("left", j * row, (j + 1) * row);
            builder.addLine("right", j * row + nx, (j + 1) * row + nx);
        }
        return builder;
    }
}
