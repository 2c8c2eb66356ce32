package io.polyflux.bench;

import io.polyflux.api.HyperbolicSystem;
import java.util.List;
import java.util.Map;

/** The Euler equations as a user would write them, with no eigenvectors and no vector kernels. */
public record PlainEuler(double gamma) implements HyperbolicSystem {
    public static final PlainEuler AIR = new PlainEuler(1.4);

    @Override
    public String name() {
        return "plain-euler";
    }

    @Override
    public HyperbolicSystem configure(Parameters parameters) {
        return new PlainEuler(parameters.number("gamma", gamma));
    }

    @Override
    public List<String> variables() {
        return List.of("density", "u", "v", "pressure");
    }

    @Override
    public Map<String, Integer> vectors() {
        return Map.of("velocity", 1);
    }

    private double pressure(double[] q) {
        return (gamma - 1) * (q[3] - (q[1] * q[1] + q[2] * q[2]) / (2 * q[0]));
    }

    @Override
    public void flux(double[] q, double nx, double ny, double[] flux) {
        double flow = (q[1] * nx + q[2] * ny) / q[0];
        double pressure = pressure(q);
        flux[0] = flow * q[0];
        flux[1] = flow * q[1] + pressure * nx;
        flux[2] = flow * q[2] + pressure * ny;
        flux[3] = flow * (q[3] + pressure);
    }

    @Override
    public double fastestWave(double[] q, double nx, double ny) {
        return (q[1] * nx + q[2] * ny) / q[0] + Math.sqrt(gamma * pressure(q) / q[0]);
    }

    @Override
    public boolean admits(double[] q) {
        return q[0] > 0 && pressure(q) > 0;
    }

    @Override
    public void toUnknowns(double[] q) {
        q[3] = q[3] / (gamma - 1) + q[0] * (q[1] * q[1] + q[2] * q[2]) / 2;
        q[1] *= q[0];
        q[2] *= q[0];
    }

    @Override
    public void toVariables(double[] q) {
        q[3] = pressure(q);
        q[1] /= q[0];
        q[2] /= q[0];
    }
}
