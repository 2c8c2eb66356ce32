package io.polyflux.mesh;

import java.util.function.IntToDoubleFunction;

/**
 * How far the curved sides of a high-order cell move each point of the straight-sided cell. Points are given as
 * weights of the corners. This is transfinite interpolation: on a quadrilateral, the Coons patch.
 */
record Bulge(Mesh mesh, int cell) {
    /** A side that strays from its chord by less than this fraction of its length is straight. */
    private static final double STRAIGHT = 1e-9;

    /** One coordinate of how far an extra node lies from its place on the chord. */
    private interface Deviation {
        double at(int side, int extraNode);
    }

    boolean exists() {
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell) + mesh.sidesOf(cell); side++) {
            for (int k = 0; k < mesh.curveNodeCount(side); k++) {
                double tolerance =
                        STRAIGHT * mesh.length(side) + mesh.cells().nodes.roundOff(mesh.startNode(side));
                if (Plane.norm(deviationX(side, k), deviationY(side, k)) > tolerance) {
                    return true;
                }
            }
        }
        return false;
    }

    double x(double[] weights) {
        return blended(weights, this::deviationX);
    }

    double y(double[] weights) {
        return blended(weights, this::deviationY);
    }

    /** How far a side of the cell lies from its chord, a fraction along it. */
    double x(int side, double fraction) {
        return along(side, fraction, this::deviationX);
    }

    double y(int side, double fraction) {
        return along(side, fraction, this::deviationY);
    }

    private double blended(double[] weights, Deviation deviation) {
        double sum = 0;
        for (int corner = 0; corner < weights.length; corner++) {
            double ofEnd = weights[(corner + 1) % weights.length];
            double ofSide = weights[corner] + ofEnd;
            if (ofSide > 0) {
                // The square reproduces a quadratic triangle exactly.
                double fading = weights.length == 4 ? ofSide : ofSide * ofSide;
                sum += fading * along(mesh.firstSide(cell) + corner, ofEnd / ofSide, deviation);
            }
        }
        return sum;
    }

    /** Lagrange's polynomial through the evenly spaced extra nodes, and through zero at both ends. */
    private double along(int side, double fraction, Deviation deviation) {
        int order = mesh.curveNodeCount(side) + 1;
        double sum = 0;
        for (int i = 1; i < order; i++) {
            double term = deviation.at(side, i - 1);
            for (int j = 0; j <= order; j++) {
                term *= j == i ? 1 : (fraction * order - j) / (i - j);
            }
            sum += term;
        }
        return sum;
    }

    private double deviationX(int side, int k) {
        return mesh.curveX(side, k) - onChord(side, k, mesh::nodeX);
    }

    private double deviationY(int side, int k) {
        return mesh.curveY(side, k) - onChord(side, k, mesh::nodeY);
    }

    private double onChord(int side, int k, IntToDoubleFunction coordinate) {
        double start = coordinate.applyAsDouble(mesh.startNode(side));
        double end = coordinate.applyAsDouble(mesh.endNode(side));
        return start + (end - start) * (k + 1) / (mesh.curveNodeCount(side) + 1);
    }
}
