package io.polyflux.mesh.io;

import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.MeshBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a VTK XML unstructured grid. Points and cells are numbered from 0 through all its pieces, as in ParaView. */
final class VtuReader {
    private static final String GRID = "UnstructuredGrid";
    private static final int LONGEST_PROLOG = 1 << 16;

    private final VtkXmlFile file;
    private final MeshBuilder builder;
    private final Map<Point, Long> pointsOfEarlierPieces = new HashMap<>();
    private long pointsRead;

    private record Point(double x, double y, double z) {}

    private VtuReader(Source source) {
        file = new VtkXmlFile(source);
        builder = new MeshBuilder(source.name(), line -> source.name() + ":" + line);
    }

    static boolean recognises(Source source) {
        return source.latin1(0, Math.min(LONGEST_PROLOG, source.length())).contains(VtkXmlFile.ROOT);
    }

    static Mesh read(Source source) {
        return new VtuReader(source).readPieces().build();
    }

    private MeshBuilder readPieces() {
        String type = file.root.required("type").strip();
        if (!type.equals(GRID)) {
            throw file.root.error("this VTK file holds a " + type + ", not an " + GRID + "; "
                    + (type.equals("Collection")
                            ? "use one of the .vtu files that it lists"
                            : "save it as one .vtu file"));
        }
        List<XmlElement> pieces = file.root.child(GRID).children("Piece");
        long cellCount =
                pieces.stream().mapToLong(piece -> piece.count("NumberOfCells")).sum();
        VtuCells cells = new VtuCells(file, builder, cellCount);
        for (int i = 0; i < pieces.size(); i++) {
            XmlElement piece = pieces.get(i);
            if (piece.count("NumberOfCells") > 0) {
                long[] nodes = readPoints(piece, i + 1 < pieces.size());
                VtuData data = new VtuData(file, builder, piece);
                data.readPointData(nodes);
                data.readCellData(cells.read(piece, nodes, data.ghosts()));
            }
        }
        return builder;
    }

    /** The node that each point becomes. Pieces have points of their own, so they are joined where these coincide. */
    private long[] readPoints(XmlElement piece, boolean morePieces) {
        XmlElement array = piece.child("Points").child("DataArray");
        int dimensions = array.count("NumberOfComponents");
        if (dimensions != 2 && dimensions != 3) {
            throw array.error("points have " + dimensions + " components, not 2 or 3");
        }
        double[] coordinates = file.values(array, (long) dimensions * piece.count("NumberOfPoints"));
        long[] nodes = new long[coordinates.length / dimensions];
        builder.at(array.line);
        for (int i = 0; i < nodes.length; i++) {
            Point point = point(coordinates, dimensions, i);
            nodes[i] = pointsOfEarlierPieces.getOrDefault(point, pointsRead++);
            builder.addNode(nodes[i], point.x, point.y, point.z);
        }
        for (int i = 0; morePieces && i < nodes.length; i++) {
            pointsOfEarlierPieces.putIfAbsent(point(coordinates, dimensions, i), nodes[i]);
        }
        return nodes;
    }

    /** Adding zero turns -0.0 into 0.0, which a record would tell apart. */
    private static Point point(double[] coordinates, int dimensions, int index) {
        int first = dimensions * index;
        return new Point(
                coordinates[first] + 0.0,
                coordinates[first + 1] + 0.0,
                dimensions == 3 ? coordinates[first + 2] + 0.0 : 0);
    }
}
