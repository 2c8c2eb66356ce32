package io.polyflux.output;

import io.polyflux.simulation.ErrorNorms;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * The outcome on one mesh of a sequence.
 *
 * @param h the square root of the mean area of a cell
 * @param seconds wall-clock time in steps
 * @param errors for each variable that has an exact solution
 */
public record ConvergenceRow(int cells, double h, long steps, double seconds, Map<String, ErrorNorms> errors) {
    /** Meshes whose h differ by less than this fraction are equally fine. */
    private static final double SAME_SIZE = 1e-9;

    /** The p for which the error goes as h^p from another row to this; none if an error is zero or h is the same. */
    public OptionalDouble orderSince(ConvergenceRow other, String variable, ToDoubleFunction<ErrorNorms> norm) {
        double gain = norm.applyAsDouble(other.errors.get(variable)) / norm.applyAsDouble(errors.get(variable));
        double refinement = Math.log(other.h / h);
        double order = Math.log(gain) / refinement;
        return Double.isFinite(order) && Math.abs(refinement) > SAME_SIZE
                ? OptionalDouble.of(order)
                : OptionalDouble.empty();
    }
}
