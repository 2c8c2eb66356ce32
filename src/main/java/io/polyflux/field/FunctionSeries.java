package io.polyflux.field;

import java.util.function.DoubleUnaryOperator;

/**
 * A series given by a function. It is integrated by bisection with the 4-point Gauss-Lobatto rule and its 7-point
 * Kronrod extension (Gander and Gautschi 2000). Both use the ends, so a jump anywhere in the interval shows.
 */
record FunctionSeries(DoubleUnaryOperator function) implements Series {
    private static final double TOLERANCE = 1e-14;
    private static final int MOST_HALVINGS = 48;
    private static final double OUTER = Math.sqrt(2.0 / 3);
    private static final double INNER = Math.sqrt(1.0 / 5);

    @Override
    public double at(double time) {
        return function.applyAsDouble(time);
    }

    @Override
    public double integral(double from, double to) {
        return integral(from, to, 0, MOST_HALVINGS);
    }

    /** The allowed error is not halved with the interval, so that the function's own round-off cannot prolong it. */
    private double integral(double from, double to, double allowedSoFar, int halvingsLeft) {
        double middle = (from + to) / 2;
        double half = (to - from) / 2;
        double start = at(from);
        double end = at(to);
        double outer = at(middle - OUTER * half) + at(middle + OUTER * half);
        double inner = at(middle - INNER * half) + at(middle + INNER * half);
        double centre = at(middle);
        double lobatto = half * (start + end + 5 * inner) / 6;
        double kronrod = half * (77 * (start + end) + 432 * outer + 625 * inner + 672 * centre) / 1470;
        double size = Math.abs(start) + Math.abs(end) + Math.abs(outer) + Math.abs(inner) + Math.abs(centre);
        double allowed = Math.max(allowedSoFar, TOLERANCE * size * Math.abs(half));
        if (halvingsLeft > 0 && Math.abs(kronrod - lobatto) > allowed) {
            return integral(from, middle, allowed, halvingsLeft - 1) + integral(middle, to, allowed, halvingsLeft - 1);
        }
        return kronrod;
    }
}
