package io.polyflux.stability;

import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.MeshBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;

/** Cells on their way to a mesh, each a ring of corners counter-clockwise, and ways to spoil them. */
record Tiles(List<List<Coordinate>> cells) {
    private record Edge(Coordinate from, Coordinate to) {
        static Edge of(List<Coordinate> cell, int k) {
            return new Edge(cell.get(k), cell.get((k + 1) % cell.size()));
        }

        Edge reversed() {
            return new Edge(to, from);
        }
    }

    static Tiles delaunay(List<Coordinate> points) {
        DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
        builder.setSites(points);
        Geometry triangles = builder.getTriangles(new GeometryFactory());
        List<List<Coordinate>> cells = new ArrayList<>();
        for (int t = 0; t < triangles.getNumGeometries(); t++) {
            Coordinate[] ring = triangles.getGeometryN(t).getCoordinates();
            cells.add(
                    Orientation.isCCW(ring) ? List.of(ring[0], ring[1], ring[2]) : List.of(ring[2], ring[1], ring[0]));
        }
        return new Tiles(cells);
    }

    /** Boxes between the given lines, of which a share are cut along either diagonal. */
    static Tiles grid(double[] x, double[] y, double cutShare, SplittableRandom random) {
        List<List<Coordinate>> cells = new ArrayList<>();
        for (int j = 1; j < y.length; j++) {
            for (int i = 1; i < x.length; i++) {
                List<Coordinate> box = new ArrayList<>(List.of(
                        new Coordinate(x[i - 1], y[j - 1]),
                        new Coordinate(x[i], y[j - 1]),
                        new Coordinate(x[i], y[j]),
                        new Coordinate(x[i - 1], y[j])));
                if (random.nextDouble() < cutShare) {
                    Collections.rotate(box, random.nextInt(2));
                    cells.add(List.copyOf(box.subList(0, 3)));
                    box.remove(1);
                }
                cells.add(box);
            }
        }
        return new Tiles(cells);
    }

    /** Moves each node once, whichever cells share it. */
    Tiles moved(UnaryOperator<Coordinate> motion) {
        Map<Coordinate, Coordinate> images = new HashMap<>();
        return new Tiles(cells.stream()
                .map(cell -> cell.stream()
                        .map(node -> images.computeIfAbsent(node, motion))
                        .toList())
                .toList());
    }

    /** Leaves out the triangles with a smaller angle, which become notches and slits. */
    Tiles withAnglesAbove(double degrees) {
        return new Tiles(cells.stream()
                        .filter(cell -> leastAngle(cell) > Math.toRadians(degrees))
                        .toList())
                .largestPart();
    }

    private static double leastAngle(List<Coordinate> triangle) {
        double twiceArea = 2 * Triangle.area(triangle.get(0), triangle.get(1), triangle.get(2));
        double least = Math.PI;
        for (int k = 0; k < 3; k++) {
            Coordinate corner = triangle.get(k);
            double sides = corner.distance(triangle.get((k + 1) % 3)) * corner.distance(triangle.get((k + 2) % 3));
            least = Math.min(least, Math.asin(Math.min(1, twiceArea / sides)));
        }
        return least;
    }

    /** Takes cells from the outline and a few from within, which leaves ears, jetties, islands and narrow channels. */
    Tiles eroded(double share, SplittableRandom random) {
        List<List<Coordinate>> left = new ArrayList<>(cells);
        while (left.size() > (1 - share) * cells.size()) {
            int chosen = random.nextInt(left.size());
            boolean onOutline = neighbours(left.get(chosen), owners(left)).size()
                    < left.get(chosen).size();
            if (onOutline || random.nextInt(20) == 0) {
                left.remove(chosen);
            }
        }
        return new Tiles(left).largestPart();
    }

    /** Joins neighbours at random until a share of the cells is left, whatever shapes that makes. */
    Tiles joined(double share, int mostSides, SplittableRandom random) {
        List<List<Coordinate>> left = new ArrayList<>(cells);
        for (int attempt = 0; attempt < 20 * cells.size() && left.size() > share * cells.size(); attempt++) {
            List<Coordinate> cell = new ArrayList<>(left.get(random.nextInt(left.size())));
            Map<Edge, List<Coordinate>> owners = owners(left);
            Collections.rotate(cell, random.nextInt(cell.size()));
            Edge shared = Edge.of(cell, cell.size() - 1);
            if (owners.containsKey(shared.reversed())) {
                List<Coordinate> other = new ArrayList<>(owners.get(shared.reversed()));
                Collections.rotate(other, -other.indexOf(shared.from()));
                cell.addAll(other.subList(1, other.size() - 1));
                if (cell.size() <= mostSides && new HashSet<>(cell).size() == cell.size()) {
                    left.remove(owners.get(shared));
                    left.remove(owners.get(shared.reversed()));
                    left.add(cell);
                }
            }
        }
        return new Tiles(left);
    }

    private Tiles largestPart() {
        Map<Edge, List<Coordinate>> owners = owners(cells);
        List<List<Coordinate>> largest = List.of();
        for (int start = 0; start < cells.size() && 2 * largest.size() < cells.size(); start++) {
            List<List<Coordinate>> part = new ArrayList<>(List.of(cells.get(start)));
            for (int next = 0; next < part.size(); next++) {
                neighbours(part.get(next), owners).stream()
                        .filter(cell -> !part.contains(cell))
                        .forEach(part::add);
            }
            largest = part.size() > largest.size() ? part : largest;
        }
        return new Tiles(largest);
    }

    private static Map<Edge, List<Coordinate>> owners(List<List<Coordinate>> cells) {
        Map<Edge, List<Coordinate>> owners = new HashMap<>();
        for (List<Coordinate> cell : cells) {
            for (int k = 0; k < cell.size(); k++) {
                owners.put(Edge.of(cell, k), cell);
            }
        }
        return owners;
    }

    private static List<List<Coordinate>> neighbours(List<Coordinate> cell, Map<Edge, List<Coordinate>> owners) {
        List<List<Coordinate>> found = new ArrayList<>();
        for (int k = 0; k < cell.size(); k++) {
            List<Coordinate> across = owners.get(Edge.of(cell, k).reversed());
            if (across != null) {
                found.add(across);
            }
        }
        return found;
    }

    Mesh mesh() {
        MeshBuilder builder = new MeshBuilder("drawn");
        Map<Coordinate, Integer> numbers = new HashMap<>();
        for (List<Coordinate> cell : cells) {
            for (Coordinate node : cell) {
                if (numbers.putIfAbsent(node, numbers.size()) == null) {
                    builder.addNode(numbers.get(node), node.x, node.y, 0);
                }
            }
        }
        for (List<Coordinate> cell : cells) {
            builder.addCell(
                    builder.cellCount(), cell.stream().mapToLong(numbers::get).toArray());
        }
        return builder.build();
    }
}
