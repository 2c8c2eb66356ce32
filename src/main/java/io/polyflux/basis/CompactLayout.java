package io.polyflux.basis;

import io.polyflux.mesh.Pieces;

/** Symmetric rules on the cell's triangular {@link Pieces}, and Gauss products on its quadrilateral ones. */
final class CompactLayout implements PointLayout {
    private final TriangleRule triangle;
    private final LineRule line;
    private final FanLayout curved;

    CompactLayout(int degree) {
        triangle = TriangleRule.ofDegree(degree);
        line = LineRule.ofDegree(degree + 1);
        curved = new FanLayout(degree);
    }

    @Override
    public void place(CellPoints points) {
        if (points.mesh.isCurved(points.cell)) {
            curved.place(points);
            return;
        }
        for (int[] nodes : Pieces.of(points.mesh, points.cell)) {
            double[] x = new double[nodes.length];
            double[] y = new double[nodes.length];
            for (int k = 0; k < nodes.length; k++) {
                x[k] = points.nodeX(nodes[k]);
                y[k] = points.nodeY(nodes[k]);
            }
            if (nodes.length == 3) {
                addTriangle(points, x, y);
            } else {
                addQuadrilateral(points, x, y);
            }
        }
    }

    private void addTriangle(CellPoints points, double[] x, double[] y) {
        double area = ((x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0])) / 2;
        double share = points.mesh.sidesOf(points.cell) == 3 ? 1 : area / points.mesh.area(points.cell);
        for (int q = 0; q < triangle.size(); q++) {
            points.add(inTriangle(x, q), inTriangle(y, q), share * triangle.weight(q));
        }
    }

    private double inTriangle(double[] corners, int q) {
        return triangle.barycentric(q, 0) * corners[0]
                + triangle.barycentric(q, 1) * corners[1]
                + triangle.barycentric(q, 2) * corners[2];
    }

    private void addQuadrilateral(CellPoints points, double[] x, double[] y) {
        for (int j = 0; j < line.size(); j++) {
            double t = line.point(j);
            double leftX = between(x[0], x[3], t);
            double leftY = between(y[0], y[3], t);
            double acrossX = between(x[1], x[2], t) - leftX;
            double acrossY = between(y[1], y[2], t) - leftY;
            for (int i = 0; i < line.size(); i++) {
                double s = line.point(i);
                double upX = between(x[3] - x[0], x[2] - x[1], s);
                double upY = between(y[3] - y[0], y[2] - y[1], s);
                double jacobian = (acrossX * upY - acrossY * upX) / points.mesh.area(points.cell);
                points.add(leftX + s * acrossX, leftY + s * acrossY, jacobian * line.weight(i) * line.weight(j));
            }
        }
    }

    private static double between(double from, double to, double fraction) {
        return from + fraction * (to - from);
    }
}
