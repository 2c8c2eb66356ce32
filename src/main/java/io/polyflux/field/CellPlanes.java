package io.polyflux.field;

import io.polyflux.mesh.Mesh;
import java.util.Arrays;

/** A plane in each cell that is given one, so that every quadrature rule finds the same mean there. */
final class CellPlanes implements Field {
    private final Mesh mesh;
    private final Field elsewhere;
    private final double[] means;
    private final double[] slopesX;
    private final double[] slopesY;
    private final Extremes extremes = new Extremes();

    /** The range of the data in one cell. */
    static final class Bounds {
        private double low = Double.POSITIVE_INFINITY;
        private double high = Double.NEGATIVE_INFINITY;

        void include(double value) {
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
    }

    CellPlanes(Mesh mesh, Field elsewhere) {
        this.mesh = mesh;
        this.elsewhere = elsewhere;
        means = new double[mesh.cellCount()];
        slopesX = new double[mesh.cellCount()];
        slopesY = new double[mesh.cellCount()];
        Arrays.fill(means, Double.NaN);
    }

    /** The plane is flattened until it stays within the data, so that a cliff gives no pit and no negative roughness. */
    void set(int cell, double mean, double slopeX, double slopeY, Bounds bounds) {
        means[cell] = Math.max(bounds.low, Math.min(bounds.high, mean));
        double share = 1;
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell) + mesh.sidesOf(cell); side++) {
            int node = mesh.startNode(side);
            double rise = slopeX * (mesh.nodeX(node) - mesh.centroidX(cell))
                    + slopeY * (mesh.nodeY(node) - mesh.centroidY(cell));
            if (rise != 0) {
                share = Math.min(share, ((rise > 0 ? bounds.high : bounds.low) - means[cell]) / rise);
            }
        }
        slopesX[cell] = share * slopeX;
        slopesY[cell] = share * slopeY;
        extremes.include(cell, bounds.low);
        extremes.include(cell, bounds.high);
    }

    Extremes extremes() {
        return extremes;
    }

    @Override
    public double at(int cell, double x, double y, double time) {
        if (Double.isNaN(means[cell])) {
            return elsewhere.at(cell, x, y, time);
        }
        double value = means[cell]
                + slopesX[cell] * (x - mesh.originX() - mesh.centroidX(cell))
                + slopesY[cell] * (y - mesh.originY() - mesh.centroidY(cell));
        return extremes.clamp(value);
    }
}
