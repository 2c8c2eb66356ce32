package io.polyflux.physics;

import io.polyflux.patch.Partition;
import java.util.function.ToDoubleFunction;

/**
 * The energy that a flow could give up in coming to rest. It is convex in the unknowns, so no true solution gains any
 * but through its boundaries and sources. One run's threads share an instance.
 */
public interface Energy {
    /** What {@link #measure} sums over cells. */
    enum Total {
        AVAILABLE,
        /** The part that is in play, and against which a gain is judged. */
        ACTIVE,
        /** What round-off alone could add. */
        NOISE,
        /** The mean power of friction over the span, had it acted alone. */
        FRICTION,
        /** The power of the wind. */
        WIND,
        /** A generous bound on that. */
        WIND_BOUND;

        /** Its place in a row of totals. */
        @SuppressWarnings("EnumOrdinal") // Hot loops keep the totals in an array.
        public int column() {
            return ordinal();
        }
    }

    /** The conserved states of the cells of all ranks, which ask together. */
    interface Cells {
        /** Weighted by area. */
        double integral(ToDoubleFunction<double[]> ofConserved);

        double least(ToDoubleFunction<double[]> ofConserved);
    }

    /** Takes the state of rest that these cells would come to as the zero of energy. It precedes all other calls. */
    void chooseRest(Cells initial);

    /** Sets each {@link Total} of a patch, from the averages at the end of a span of time. */
    void measure(double[][] state, Partition partition, int patch, double start, double end, double[] totals);

    /**
     * The energy per unit area in one orthonormal mode of a cell's polynomial, to second order.
     *
     * @param mode its coefficient in each balanced variable
     */
    double inMode(double[][] state, int position, double[] mode);

    /** What leaves through a solved boundary face, per unit length and time, as the state outside receives it. */
    double outflow(FaceBatch batch, int face);

    /** The scale of the truncation error in {@link #outflow}; unlike that, it does not depend on the state of rest. */
    double turnover(FaceBatch batch, int face);

    /** The energy that comes with each unit of mass that a source adds to a cell. */
    double perAddedMass(double[][] state, int position);
}
