package io.polyflux.physics.gas;

import static io.polyflux.physics.gas.Euler.PRESSURE;

import io.polyflux.physics.exact.Fluid;

/** The shock relations of an ideal gas (Toro 2009, section 4.2). */
record IdealGas(double gamma) implements Fluid {

    @Override
    public double pressure(double[] primitive) {
        return primitive[PRESSURE];
    }

    @Override
    public void set(double density, double pressure, double[] primitive) {
        primitive[DENSITY] = density;
        primitive[PRESSURE] = pressure;
    }

    @Override
    public double shockedDensity(double density, double pressure, double behind) {
        return density * blend(behind, pressure) / blend(pressure, behind);
    }

    @Override
    public double massFlux(double density, double pressure, double behind) {
        return Math.sqrt(density * blend(behind, pressure) / 2);
    }

    @Override
    public double compliance(double density, double pressure, double behind) {
        double blend = blend(behind, pressure);
        return 4 * gamma * (pressure / blend) / (density * blend);
    }

    private double blend(double major, double minor) {
        return (gamma + 1) * major + (gamma - 1) * minor;
    }
}
