package io.polyflux.api;

import java.util.List;

/** Heat in a wind along x that friction slows: u_t + (u^2 / 2)_x = -k u, and heat_t + u heat_x = -heat^2. */
record DyingWind() implements HyperbolicSystem {
    private static final double FRICTION = 0.8;

    /** By how much the wind u = x + 1 has stretched the air. */
    private static double stretch(double t) {
        return 1 + (1 - Math.exp(-FRICTION * t)) / FRICTION;
    }

    static double wind(double x, double y, double t) {
        return (x + 1) * Math.exp(-FRICTION * t) / stretch(t);
    }

    static double heat(double x, double y, double t) {
        return 1 / (t + 1 / (1 + 0.5 * Math.sin(4 * (x + 1) / stretch(t) + y)));
    }

    @Override
    public String name() {
        return "dying-wind";
    }

    @Override
    public List<String> variables() {
        return List.of("wind", "heat");
    }

    @Override
    public void flux(double[] q, double nx, double ny, double[] flux) {
        flux[0] = nx * q[0] * q[0] / 2;
        flux[1] = 0;
    }

    @Override
    public double fastestWave(double[] q, double nx, double ny) {
        return nx * q[0];
    }

    @Override
    public void product(double[] q, double[] dq, double nx, double ny, double[] product) {
        product[1] = nx * q[0] * dq[1];
    }

    @Override
    public void source(double[] q, double time, double[] source) {
        source[0] = -FRICTION * q[0];
        source[1] = -q[1] * q[1];
    }
}
