package io.polyflux.mesh;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small meshes for tests. */
final class Sketch {
    private Sketch() {}

    /** Nodes numbered from 1, given as x and y in turn. */
    static MeshBuilder nodes(double... xy) {
        MeshBuilder builder = new MeshBuilder("sketch", line -> "sketch:" + line);
        for (int i = 0; i < xy.length; i += 2) {
            builder.addNode(i / 2 + 1, xy[i], xy[i + 1], 0);
        }
        return builder;
    }

    /** Adds cells such as "1 2 3, 1 3 4", numbered from 1; cell n is on line 10 + n. */
    static MeshBuilder cells(MeshBuilder builder, String cells) {
        for (String cell : cells.split(", ")) {
            int number = builder.cellCount() + 1;
            builder.at(10 + number)
                    .addCell(
                            number,
                            Stream.of(cell.split(" "))
                                    .mapToLong(Long::parseLong)
                                    .toArray());
        }
        return builder;
    }

    /** Maps a point to another. */
    interface Motion {
        double[] apply(double x, double y);
    }

    static Motion rigid(double angle, double scale, double dx, double dy) {
        double cos = scale * Math.cos(angle);
        double sin = scale * Math.sin(angle);
        return (x, y) -> new double[] {dx + cos * x - sin * y, dy + sin * x + cos * y};
    }

    /** A builder that holds the mesh with its nodes moved, numbered from 0. */
    static MeshBuilder moved(Mesh mesh, Motion motion) {
        MeshBuilder builder = new MeshBuilder("moved");
        for (int node = 0; node < mesh.nodeCount(); node++) {
            double[] point = motion.apply(mesh.fileX(node), mesh.fileY(node));
            builder.addNode(node, point[0], point[1], 0);
        }
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            builder.addCell(
                    mesh.elementNumber(cell),
                    IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell) + mesh.sidesOf(cell))
                            .mapToLong(mesh::startNode)
                            .toArray());
        }
        mesh.boundaries()
                .forEach((name, sides) -> IntStream.of(sides)
                        .forEach(side -> builder.addLine(name, mesh.startNode(side), mesh.endNode(side))));
        return builder;
    }
}
