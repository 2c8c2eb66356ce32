package io.polyflux.physics.systems;

/** Burgers' equation without viscosity. */
public final class Burgers extends ScalarLaw {
    public Burgers(Direction direction) {
        super(direction);
    }

    @Override
    public String name() {
        return "burgers";
    }

    @Override
    double f(double q) {
        return q * q / 2;
    }

    @Override
    double speed(double q) {
        return q;
    }
}
