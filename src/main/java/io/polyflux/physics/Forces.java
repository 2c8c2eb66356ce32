package io.polyflux.physics;

/** What acts on each state alone, such as friction or a reaction. Each thread needs its own. */
public interface Forces {
    Forces NONE = new Forces() {
        @Override
        public void apply(double[][] before, double[][] after, int from, int to, Span span) {
            // Nothing acts.
        }

        @Override
        public void predict(LinearCells cells, double[][] conserved, int first, int count, double time, double step) {
            // Nothing acts.
        }
    };

    /**
     * The time over which forces act.
     *
     * @param time when to take the data that change
     * @param implicitness the least share of the forces to take from the state at the end: 0 in a Runge-Kutta stage,
     *     1/2 in a whole step. Stiff forces take more.
     */
    record Span(double time, double length, double implicitness) {}

    /**
     * Completes an update of the conserved states in a range, which may be averages or values at points. Where the
     * forces balance the rest of the update, the state stays as it was, however long the span.
     *
     * @param before the states whose rates of change made the update, with their fixed data
     * @param after the updated states, with the same fixed data
     */
    void apply(double[][] before, double[][] after, int from, int to, Span span);

    /** Adds the forces to {@link LinearCells#change}, for cells whose conserved states begin at {@code first}. */
    void predict(LinearCells cells, double[][] conserved, int first, int count, double time, double step);
}
