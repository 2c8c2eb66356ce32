package io.polyflux.output;

import io.polyflux.patch.Side;
import java.util.List;
import java.util.stream.IntStream;

/** The pressures that, acting on straight edges, give the forces on the sides of a wall. */
final class WallPressures {
    /** Normals that span less than this, squared, count as parallel. */
    private static final double PARALLEL = 1e-12;

    private WallPressures() {}

    /** Takes the x and y of the force on each side. */
    static double[] of(List<Side> sides, List<double[]> forces) {
        double[] across = new double[sides.size()];
        double[] along = new double[across.length];
        for (int k = 0; k < across.length; k++) {
            Side side = sides.get(k);
            double[] force = forces.get(k);
            across[k] = force[0] * side.normalX() + force[1] * side.normalY();
            along[k] = side.bend().exists() ? force[1] * side.normalX() - force[0] * side.normalY() : 0;
        }
        shareOut(sides, along, across);
        return IntStream.range(0, across.length)
                .mapToDouble(k -> across[k] / sides.get(k).length())
                .toArray();
    }

    /**
     * A curved side is also pushed a little along its chord, which no pressure on that chord can show. The sum of those
     * pushes goes to the forces across the chords, by the least change, of which each side takes as much as it caused.
     */
    private static void shareOut(List<Side> sides, double[] along, double[] across) {
        double restX = 0;
        double restY = 0;
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int k = 0; k < along.length; k++) {
            double nx = sides.get(k).normalX();
            double ny = sides.get(k).normalY();
            restX -= along[k] * ny;
            restY += along[k] * nx;
            xx += Math.abs(along[k]) * nx * nx;
            xy += Math.abs(along[k]) * nx * ny;
            yy += Math.abs(along[k]) * ny * ny;
        }
        double determinant = xx * yy - xy * xy;
        if (determinant > PARALLEL * (xx + yy) * (xx + yy)) {
            double x = (yy * restX - xy * restY) / determinant;
            double y = (xx * restY - xy * restX) / determinant;
            for (int k = 0; k < along.length; k++) {
                across[k] += Math.abs(along[k])
                        * (x * sides.get(k).normalX() + y * sides.get(k).normalY());
            }
        }
    }
}
