package example;

import io.polyflux.api.HyperbolicSystem;
import java.util.List;
import java.util.Map;

/** Shallow water over a bed, with linear drag. A state is (depth, hu, hv, bed). */
public record DraggedWater(double gravity, double drag) implements HyperbolicSystem {
    public DraggedWater() {
        this(9.81, 0);
    }

    @Override
    public String name() {
        return "dragged-water";
    }

    @Override
    public HyperbolicSystem configure(Parameters parameters) {
        return new DraggedWater(parameters.number("gravity", gravity), parameters.number("drag", drag));
    }

    @Override
    public List<String> variables() {
        return List.of("depth", "hu", "hv");
    }

    @Override
    public List<String> coefficients() {
        return List.of("bed");
    }

    @Override
    public Map<String, Integer> vectors() {
        return Map.of("discharge", 1);
    }

    @Override
    public boolean admits(double[] q) {
        return q[0] > 0;
    }

    @Override
    public void flux(double[] q, double nx, double ny, double[] flux) {
        double discharge = q[1] * nx + q[2] * ny;
        double pressure = gravity * q[0] * q[0] / 2;
        flux[0] = discharge;
        flux[1] = discharge * q[1] / q[0] + pressure * nx;
        flux[2] = discharge * q[2] / q[0] + pressure * ny;
    }

    @Override
    public double fastestWave(double[] q, double nx, double ny) {
        return (q[1] * nx + q[2] * ny) / q[0] + Math.sqrt(gravity * q[0]);
    }

    /** The bed pushes with g h times its slope. */
    @Override
    public void product(double[] q, double[] dq, double nx, double ny, double[] product) {
        product[1] = gravity * q[0] * dq[3] * nx;
        product[2] = gravity * q[0] * dq[3] * ny;
    }

    @Override
    public void source(double[] q, double time, double[] source) {
        source[1] = -drag * q[1];
        source[2] = -drag * q[2];
    }
}
