package io.polyflux.physics.exact;

/**
 * A fluid with p = k ρ^γ, across shocks too: an isentropic gas, an isothermal one (γ = 1, and k the square of the speed
 * of sound), or shallow water (γ = 2, k = g / 2).
 */
public class Polytrope implements Fluid {

    /** Below this relative jump, the mean of two derivatives is more accurate than a quotient of differences. */
    private static final double WEAK = 1e-5;

    private final double coefficient;
    private final double gamma;

    public Polytrope(double coefficient, double gamma) {
        this.coefficient = coefficient;
        this.gamma = gamma;
    }

    @Override
    public double gamma() {
        return gamma;
    }

    @Override
    public double pressure(double[] primitive) {
        return coefficient * StrictMath.pow(primitive[DENSITY], gamma);
    }

    @Override
    public void set(double density, double pressure, double[] primitive) {
        primitive[DENSITY] = density;
    }

    @Override
    public double shockedDensity(double density, double pressure, double behind) {
        return density * StrictMath.pow(behind / pressure, 1 / gamma);
    }

    @Override
    public double massFlux(double density, double pressure, double behind) {
        double shocked = shockedDensity(density, pressure, behind);
        double stiffness = Math.abs(shocked - density) < WEAK * density
                ? gamma * (behind / shocked + pressure / density) / 2
                : (behind - pressure) / (shocked - density);
        return Math.sqrt(density * shocked * stiffness);
    }

    @Override
    public double compliance(double density, double pressure, double behind) {
        return 1 / (gamma * behind * shockedDensity(density, pressure, behind));
    }
}
