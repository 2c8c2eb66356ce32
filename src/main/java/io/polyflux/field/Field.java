package io.polyflux.field;

/** A number at each place and time. Implementations are safe for several threads and allocate nothing. */
@FunctionalInterface
public interface Field {

    /**
     * The value at a point in the mesh file's own coordinates.
     *
     * @param cell the mesh cell that holds the point, which spares data stored on the mesh a search
     */
    double at(int cell, double x, double y, double time);

    static Field constant(double value) {
        return new Constant(value);
    }

    /** The same everywhere and always, so that it need not be integrated. */
    record Constant(double value) implements Field {
        @Override
        public double at(int cell, double x, double y, double time) {
            return value;
        }
    }
}
