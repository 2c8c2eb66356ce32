package io.polyflux.physics;

import io.polyflux.patch.Block;

/** A block of cells with a polynomial for each balanced variable. Tables by point have one row per face point. */
public interface PolynomialCells {

    Block block();

    double[][] mean();

    /** By variable and point: the polynomial's value minus its mean. */
    double[][] deviation();

    /** By point: the outward normal times the point's share of the perimeter, over the cell's area. */
    double[] normalX();

    /** As {@link #normalX}. */
    double[] normalY();

    /** Sets each cell's average of variable a's deviation times the gradient of variable b minus variable c. */
    void averageTimesGradient(int a, int b, int c, double[] x, double[] y);
}
