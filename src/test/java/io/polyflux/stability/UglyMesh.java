package io.polyflux.stability;

import io.polyflux.mesh.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Coordinate;

/** Small meshes as users have them, drawn at random in a square of side {@link #SIDE}. */
public enum UglyMesh {
    /** Triangles through random points, with angles down to one degree. */
    DELAUNAY,
    /** The same with a ragged outline: ears, jetties, islands and channels one cell wide. */
    RAGGED,
    /** Well-shaped triangles with a ragged outline, as a mesher fills a coast. */
    COAST,
    /** A cluster of triangles a hundred times smaller than their neighbours. */
    SIZE_JUMP,
    /** Layers of boxes and triangles along a wall, whose aspect ratio reaches 1,000. */
    STRETCHED,
    /** Skewed quadrilaterals with a ragged outline. */
    SKEWED,
    /** Triangles joined into polygons of up to eight sides, many of them non-convex. */
    NON_CONVEX;

    public static final double SIDE = 100;

    /** Has about as many cells as asked for. */
    public Mesh draw(int cells, SplittableRandom random) {
        Tiles tiles =
                switch (this) {
                    case DELAUNAY -> triangles(scattered(cells / 2, random));
                    case RAGGED -> triangles(scattered(3 * cells / 4, random)).eroded(0.3, random);
                    case COAST -> triangles(staggered(3 * cells / 4, random)).eroded(0.3, random);
                    case SIZE_JUMP -> Tiles.delaunay(clustered(cells / 2, random));
                    case STRETCHED -> layers(cells, random);
                    case SKEWED -> skewed(cells, random).eroded(0.2, random);
                    case NON_CONVEX -> triangles(scattered(cells, random)).joined(0.45, 8, random);
                };
        return tiles.mesh();
    }

    private static Tiles triangles(List<Coordinate> points) {
        return Tiles.delaunay(points).withAnglesAbove(1);
    }

    /** Anywhere in the square, with its corners and a few on each of its sides. */
    private static List<Coordinate> scattered(int count, SplittableRandom random) {
        List<Coordinate> points = new ArrayList<>();
        int perSide = (int) Math.sqrt(count) / 2;
        for (int k = 0; k < perSide; k++) {
            double along = k == 0 ? 0 : SIDE * (k + random.nextDouble(-0.4, 0.4)) / perSide;
            points.add(new Coordinate(along, 0));
            points.add(new Coordinate(SIDE, along));
            points.add(new Coordinate(SIDE - along, SIDE));
            points.add(new Coordinate(0, SIDE - along));
        }
        for (int k = 2 * perSide; k < count; k++) {
            points.add(new Coordinate(random.nextDouble(SIDE), random.nextDouble(SIDE)));
        }
        return points;
    }

    private static List<Coordinate> staggered(int count, SplittableRandom random) {
        int n = (int) Math.sqrt(count) + 1;
        List<Coordinate> points = new ArrayList<>();
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                double x = i + j % 2 / 2.0 + random.nextDouble(0.35);
                double y = Math.sqrt(0.75) * j + random.nextDouble(0.35);
                points.add(new Coordinate(SIDE * x / n, SIDE * y / n));
            }
        }
        return points;
    }

    private static List<Coordinate> clustered(int count, SplittableRandom random) {
        List<Coordinate> points = scattered(2 * count / 3, random);
        double x = SIDE * random.nextDouble(0.1, 0.9);
        double y = SIDE * random.nextDouble(0.1, 0.9);
        staggered(count / 3, random).forEach(point -> points.add(new Coordinate(x + point.x / 150, y + point.y / 150)));
        return points;
    }

    private static Tiles layers(int cells, SplittableRandom random) {
        double cutShare = random.nextInt(3) / 2.0;
        int columns = 5;
        int rows = (int) (cells / (1 + cutShare) / columns);
        double[] x = new double[columns + 1];
        for (int i = 1; i <= columns; i++) {
            x[i] = x[i - 1] + SIDE / columns * random.nextDouble(0.7, 1.3);
        }
        double[] y = new double[rows + 1];
        for (int j = 1; j <= rows; j++) {
            y[j] = y[j - 1] + SIDE / columns / 1000 * Math.pow(1000, (j - 1.0) / (rows - 1));
        }
        // A wall that bends puts the centroids of thin neighbours out of line.
        double bend = random.nextBoolean() ? 0 : random.nextDouble(0.5) / SIDE;
        return Tiles.grid(x, y, cutShare, random)
                .moved(node -> new Coordinate(node.x, node.y + bend * node.x * node.x));
    }

    private static Tiles skewed(int cells, SplittableRandom random) {
        int n = (int) Math.sqrt(1.25 * cells);
        double[] lines = new double[n + 1];
        for (int i = 0; i <= n; i++) {
            lines[i] = SIDE * i / n;
        }
        double jitter = random.nextDouble(0.02, 0.35) * SIDE / n;
        double shear = random.nextDouble(1.5);
        return Tiles.grid(lines, lines, 0, random)
                .moved(node -> new Coordinate(
                        node.x + random.nextDouble(-jitter, jitter), node.y + random.nextDouble(-jitter, jitter)))
                .moved(node -> new Coordinate(node.x + shear * node.y, node.y));
    }
}
