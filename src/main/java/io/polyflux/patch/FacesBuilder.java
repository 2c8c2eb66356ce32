package io.polyflux.patch;

import io.polyflux.basis.LineRule;
import io.polyflux.kernel.Batch;
import io.polyflux.mesh.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** Collects face points and cuts them into batches, boundary by boundary. */
public final class FacesBuilder {
    private static final double[] NO_SIZES = {};

    private final Mesh mesh;
    private final LineRule rule;
    private final Optional<IntToDoubleFunction> sizeOfCell;
    private final Map<Integer, List<Point>> pointsByBoundary = new TreeMap<>();

    private record Point(int side, int index, int left, int right) {}

    public FacesBuilder(Mesh mesh, LineRule rule) {
        this(mesh, rule, Optional.empty());
    }

    /** @param sizeOfCell present if the faces are to keep their {@link Faces#cellSize} */
    FacesBuilder(Mesh mesh, LineRule rule, Optional<IntToDoubleFunction> sizeOfCell) {
        this.sizeOfCell = sizeOfCell;
        this.mesh = mesh;
        this.rule = rule;
    }

    /** Adds point {@code index} of the rule on a side. The normal points out of that side's cell. */
    public void add(int boundary, int side, int index, int left, int right) {
        pointsByBoundary.computeIfAbsent(boundary, key -> new ArrayList<>()).add(new Point(side, index, left, right));
    }

    public Faces[] build() {
        List<Faces> batches = new ArrayList<>();
        pointsByBoundary.forEach((boundary, points) -> {
            for (int from = 0; from < points.size(); from += Batch.SIZE) {
                batches.add(batch(boundary, points.subList(from, Math.min(from + Batch.SIZE, points.size()))));
            }
        });
        return batches.toArray(Faces[]::new);
    }

    private Faces batch(int boundary, List<Point> points) {
        int count = points.size();
        int[] left = new int[count];
        int[] right = new int[count];
        double[] normalX = new double[Batch.padded(count)];
        double[] normalY = new double[normalX.length];
        double[] length = new double[normalX.length];
        List<Faces.Place> places = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Point point = points.get(i);
            double along = rule.point(point.index());
            Side side = Side.of(mesh, point.side()).tangent(along);
            left[i] = point.left();
            right[i] = point.right();
            normalX[i] = side.normalX();
            normalY[i] = side.normalY();
            length[i] = side.length() * rule.weight(point.index());
            if (boundary != Faces.INTERIOR) {
                int cell = mesh.cellOf(point.side());
                double x = mesh.originX() + (mesh.centroidX(cell) + side.offsetX(along));
                double y = mesh.originY() + (mesh.centroidY(cell) + side.offsetY(along));
                places.add(new Faces.Place(cell, point.side(), x, y));
            }
        }
        double[] cellSize = sizeOfCell.map(size -> smallerCells(points, size)).orElse(NO_SIZES);
        return new Faces(boundary, left, right, normalX, normalY, length, cellSize, List.copyOf(places));
    }

    private double[] smallerCells(List<Point> points, IntToDoubleFunction size) {
        return points.stream()
                .mapToInt(Point::side)
                .mapToDouble(side -> Math.min(
                        size.applyAsDouble(mesh.cellOf(side)),
                        size.applyAsDouble(mesh.cellOf(mesh.twin(side) < 0 ? side : mesh.twin(side)))))
                .toArray();
    }
}
