package io.polyflux.physics.systems;

import io.polyflux.field.Field;
import io.polyflux.physics.model.Classical;
import io.polyflux.physics.model.ModelEquations;
import java.util.List;
import java.util.Map;

/** Transport with decay, q_t + div(q u) = -k q. The velocity and the rate are constants, or else coefficients. */
public class Advection implements Classical {
    private static final int U = 1;
    private static final int V = 2;
    private static final int RATE = 3;

    private final boolean varying;
    private final double u;
    private final double v;

    private Advection(boolean varying, double u, double v) {
        this.varying = varying;
        this.u = u;
        this.v = v;
    }

    /** Constants are kept out of the states, where they would cost as much as unknowns do. */
    public static ModelEquations equations(Field u, Field v, Field rate) {
        if (!(u instanceof Field.Constant x && v instanceof Field.Constant y && rate instanceof Field.Constant k)) {
            return rate.equals(Field.constant(0))
                    ? new ModelEquations(new Advection(true, 0, 0), List.of(u, v))
                    : new ModelEquations(new Reacting(true, 0, 0, 0), List.of(u, v, rate));
        }
        return new ModelEquations(
                k.value() == 0
                        ? new Advection(false, x.value(), y.value())
                        : new Reacting(false, x.value(), y.value(), k.value()),
                List.of());
    }

    @Override
    public String name() {
        return "advection";
    }

    @Override
    public List<String> variables() {
        return List.of("q");
    }

    @Override
    public List<String> coefficients() {
        return varying ? List.of("u", "v") : List.of();
    }

    @Override
    public Map<String, Integer> vectors() {
        return varying ? Map.of("velocity", U) : Map.of();
    }

    @Override
    public void flux(double[] q, double nx, double ny, double[] flux) {
        flux[0] = fastestWave(q, nx, ny) * q[0];
    }

    @Override
    public double fastestWave(double[] q, double nx, double ny) {
        return varying ? q[U] * nx + q[V] * ny : u * nx + v * ny;
    }

    @Override
    public void waves(double[] q, double nx, double ny, double[] speeds, double[][] eigenvectors) {
        speeds[0] = fastestWave(q, nx, ny);
        eigenvectors[0][0] = 1;
    }

    @Override
    public boolean linearlyDegenerate(int wave) {
        return true;
    }

    @Override
    public boolean homogeneous() {
        return true;
    }

    private static final class Reacting extends Advection {
        private final double rate;

        Reacting(boolean varying, double u, double v, double rate) {
            super(varying, u, v);
            this.rate = rate;
        }

        @Override
        public List<String> coefficients() {
            return super.varying ? List.of("u", "v", "reaction") : List.of();
        }

        @Override
        public void source(double[] q, double time, double[] source) {
            source[0] = -(super.varying ? q[RATE] : rate) * q[0];
        }
    }
}
