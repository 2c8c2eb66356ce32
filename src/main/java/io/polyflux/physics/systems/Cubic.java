package io.polyflux.physics.systems;

/** The flux q^3, which is not convex: a jump across zero can split into a shock and a fan that touches it. */
public final class Cubic extends ScalarLaw {
    public Cubic(Direction direction) {
        super(direction);
    }

    @Override
    public String name() {
        return "cubic";
    }

    @Override
    double f(double q) {
        return q * q * q;
    }

    @Override
    double speed(double q) {
        return 3 * q * q;
    }

    @Override
    public double fastestWaveBetween(double[] a, double[] b, double nx, double ny) {
        double atEnds = super.fastestWaveBetween(a, b, nx, ny);
        return a[0] * b[0] < 0 ? Math.max(atEnds, 0) : atEnds;
    }
}
