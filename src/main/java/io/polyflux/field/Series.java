package io.polyflux.field;

import java.util.function.DoubleUnaryOperator;

/** A number at each time. Implementations are safe for several threads and allocate nothing. */
public interface Series {

    double at(double time);

    /** The integral over time: exact for a table, and to about 1e-13 for a formula, even one that jumps. */
    double integral(double from, double to);

    static Series constant(double value) {
        return new Constant(value);
    }

    static Series of(DoubleUnaryOperator function) {
        return new FunctionSeries(function);
    }

    /** The same at all times. */
    record Constant(double value) implements Series {
        @Override
        public double at(double time) {
            return value;
        }

        @Override
        public double integral(double from, double to) {
            return value * (to - from);
        }
    }
}
