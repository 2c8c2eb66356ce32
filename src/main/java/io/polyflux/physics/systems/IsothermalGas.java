package io.polyflux.physics.systems;

import io.polyflux.physics.exact.Fluid;
import io.polyflux.physics.exact.Polytrope;
import java.util.List;
import java.util.Optional;

/** A gas with a constant speed of sound, which carries a passive scalar. */
public final class IsothermalGas extends BarotropicGas {
    private final double sound;

    public IsothermalGas(double sound) {
        this.sound = sound;
    }

    @Override
    public String name() {
        return "isothermal";
    }

    @Override
    public List<String> variables() {
        return List.of("density", "u", "v", "tracer");
    }

    @Override
    double pressure(double density) {
        return sound * sound * density;
    }

    @Override
    double sound(double density) {
        return sound;
    }

    @Override
    double roeDensity(double a, double b) {
        return Math.sqrt(a * b);
    }

    @Override
    public boolean homogeneous() {
        return true;
    }

    @Override
    public Optional<Fluid> fluid() {
        return Optional.of(new Polytrope(sound * sound, 1));
    }
}
