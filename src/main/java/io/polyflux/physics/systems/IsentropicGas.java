package io.polyflux.physics.systems;

import io.polyflux.physics.exact.Fluid;
import io.polyflux.physics.exact.Polytrope;
import java.util.List;
import java.util.Optional;

/** A gas whose pressure is kappa times its density to the power gamma, even across shocks. */
public final class IsentropicGas extends BarotropicGas {
    /** Below this relative jump, the mean density is more accurate than a quotient of differences. */
    private static final double WEAK = 1e-5;

    private final double kappa;
    private final double gamma;

    public IsentropicGas(double kappa, double gamma) {
        this.kappa = kappa;
        this.gamma = gamma;
    }

    @Override
    public String name() {
        return "isentropic";
    }

    @Override
    public List<String> variables() {
        return List.of("density", "u", "v");
    }

    @Override
    double pressure(double density) {
        return kappa * Math.pow(density, gamma);
    }

    @Override
    double sound(double density) {
        return Math.sqrt(gamma * pressure(density) / density);
    }

    @Override
    double roeDensity(double a, double b) {
        return Math.abs(b - a) < WEAK * (a + b)
                ? (a + b) / 2
                : Math.pow((pressure(b) - pressure(a)) / ((b - a) * kappa * gamma), 1 / (gamma - 1));
    }

    @Override
    public Optional<Fluid> fluid() {
        return Optional.of(new Polytrope(kappa, gamma));
    }
}
