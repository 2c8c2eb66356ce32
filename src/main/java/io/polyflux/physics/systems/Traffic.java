package io.polyflux.physics.systems;

/** The traffic model of Lighthill, Whitham and Richards: cars slow down in proportion to their density q. */
public final class Traffic extends ScalarLaw {
    private final double maxSpeed;
    private final double maxDensity;

    public Traffic(Direction direction, double maxSpeed, double maxDensity) {
        super(direction);
        this.maxSpeed = maxSpeed;
        this.maxDensity = maxDensity;
    }

    @Override
    public String name() {
        return "traffic";
    }

    @Override
    double f(double q) {
        return maxSpeed * q * (1 - q / maxDensity);
    }

    @Override
    double speed(double q) {
        return maxSpeed * (1 - 2 * q / maxDensity);
    }
}
