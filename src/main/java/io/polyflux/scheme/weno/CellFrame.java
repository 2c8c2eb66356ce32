package io.polyflux.scheme.weno;

import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Side;

/**
 * A cell's own coordinates (xi, eta), a linear map of the offset from its centroid. In them the cell has unit area and
 * its surroundings look round, however stretched the mesh is. The xi axis crosses the cell's longest side, so they turn
 * with the mesh.
 */
record CellFrame(double xiX, double xiY, double etaX, double etaY) {

    static CellFrame of(Mesh mesh, int cell) {
        Side longest = Side.longestOf(mesh, cell);
        double cos = longest.normalX();
        double sin = longest.normalY();
        double[] spread = new double[3];
        addSurroundings(mesh, cell, 0, 0, 2, cos, sin, spread);
        // The inverse of the spread's Cholesky factor, scaled to the cell's area.
        double shear = spread[1] / spread[0];
        double aspect = Math.sqrt(spread[0] / (spread[2] - shear * spread[1]));
        double alongXi = 1 / Math.sqrt(mesh.area(cell) * aspect);
        double alongEta = alongXi * aspect;
        return new CellFrame(
                alongXi * cos, alongXi * sin, -alongEta * (sin + shear * cos), alongEta * (cos - shear * sin));
    }

    /** Sums the second moments of the steps across each side, out to {@code rings} of neighbours. */
    private static void addSurroundings(
            Mesh mesh, int cell, double x, double y, int rings, double cos, double sin, double[] spread) {
        for (int k = 0; k < mesh.sidesOf(cell); k++) {
            int twin = mesh.twin(mesh.firstSide(cell) + k);
            double stepX = Side.stepX(mesh, mesh.firstSide(cell) + k);
            double stepY = Side.stepY(mesh, mesh.firstSide(cell) + k);
            double along = cos * (x + stepX) + sin * (y + stepY);
            double across = cos * (y + stepY) - sin * (x + stepX);
            spread[0] += along * along;
            spread[1] += along * across;
            spread[2] += across * across;
            if (twin >= 0 && rings > 1) {
                addSurroundings(mesh, mesh.cellOf(twin), x + stepX, y + stepY, rings - 1, cos, sin, spread);
            }
        }
    }

    double xi(double x, double y) {
        return xiX * x + xiY * y;
    }

    double eta(double x, double y) {
        return etaX * x + etaY * y;
    }
}
