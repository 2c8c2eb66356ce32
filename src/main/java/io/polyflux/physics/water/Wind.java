package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.field.Field;
import io.polyflux.field.Forcing;
import io.polyflux.physics.Forces;
import java.util.List;

/**
 * The stress of the wind on the surface. Over the water's density it is {@code scale} (x, y), and times the length of
 * that vector if it {@code isVelocity}.
 *
 * @param taperDepth in shallower water the stress falls in proportion, or it would drive a film without bound
 */
public record Wind(Forcing x, Forcing y, boolean isVelocity, double scale, double taperDepth) {
    private static final int NO_CELL = -1;

    /** Both patterns, and the place if either moves. */
    List<Field> fixedData() {
        Field placeX = (cell, atX, atY, time) -> atX;
        Field placeY = (cell, atX, atY, time) -> atY;
        return x.moves() || y.moves()
                ? List.of(x.pattern(), y.pattern(), placeX, placeY)
                : List.of(x.pattern(), y.pattern());
    }

    /** Pushes states whose rows hold {@link #fixedData} from {@code row} on. */
    void push(double[][] before, double[][] after, int row, int from, int to, Forces.Span span) {
        double strengthX = x.strength().at(span.time());
        double strengthY = y.strength().at(span.time());
        for (int i = from; i < to; i++) {
            double windX = strengthX * patternX(after, row, i, span.time());
            double windY = strengthY * patternY(after, row, i, span.time());
            double depth = Math.max(0, Math.min(before[DEPTH][i], after[DEPTH][i]));
            double impulse = span.length() * scale * taper(depth);
            if (isVelocity) {
                impulse *= Math.sqrt(windX * windX + windY * windY);
            }
            after[U][i] += impulse * windX;
            after[V][i] += impulse * windY;
        }
    }

    double taper(double depth) {
        return Math.min(1, depth / taperDepth);
    }

    double patternX(double[][] states, int row, int i, double time) {
        return x.moves() ? sample(x, states, row, i, time) : states[row][i];
    }

    double patternY(double[][] states, int row, int i, double time) {
        return y.moves() ? sample(y, states, row, i, time) : states[row + 1][i];
    }

    private static double sample(Forcing component, double[][] states, int row, int i, double time) {
        return component.pattern().at(NO_CELL, states[row + 2][i], states[row + 3][i], time);
    }
}
