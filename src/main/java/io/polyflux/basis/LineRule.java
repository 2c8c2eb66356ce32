package io.polyflux.basis;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A Gauss-Legendre rule on [0, 1]. Its points ascend, and its weights sum to one. */
public final class LineRule {
    public static final LineRule MIDPOINT = new LineRule(new double[] {0.5}, new double[] {1});

    private final double[] points;
    private final double[] weights;

    private LineRule(double[] points, double[] weights) {
        this.points = points;
        this.weights = weights;
    }

    /** The smallest rule that is exact for polynomials of the given degree. */
    public static LineRule ofDegree(int degree) {
        int size = degree / 2 + 1;
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(size, 0, 1);
        double[] points = new double[size];
        double[] weights = new double[size];
        Arrays.setAll(points, rule::getPoint);
        Arrays.setAll(weights, rule::getWeight);
        return new LineRule(points, weights);
    }

    public int size() {
        return points.length;
    }

    public double point(int index) {
        return points[index];
    }

    public double weight(int index) {
        return weights[index];
    }
}
