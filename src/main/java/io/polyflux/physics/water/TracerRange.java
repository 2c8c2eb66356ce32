package io.polyflux.physics.water;

/** The least and the greatest concentration that a case gives its tracer. It grows while the case is read, and no later. */
public final class TracerRange {
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;

    /** Returns the value. */
    public double include(double value) {
        least = Math.min(least, value);
        greatest = Math.max(greatest, value);
        return value;
    }

    /** A positive size for the tracer's variations. */
    double scale() {
        return greatest > least ? greatest - least : 1;
    }

    /**
     * How far the concentration at a face may stray from a cell's mean, if what stays behind is to be in range too. The
     * faster the flow against its waves, the more of the cell's water leaves in a step, and the less room there is.
     */
    double room(double mean, double speed, double waveSpeed) {
        double margin = Math.min(mean - least, greatest - mean);
        return margin > 0 ? margin * waveSpeed / (waveSpeed + 2 * speed) : 0;
    }
}
