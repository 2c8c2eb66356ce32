package io.polyflux.physics.gas;

import static io.polyflux.physics.gas.Euler.DENSITY;
import static io.polyflux.physics.gas.Euler.PRESSURE;
import static io.polyflux.physics.gas.Euler.U;
import static io.polyflux.physics.gas.Euler.V;

import io.polyflux.field.Field;
import io.polyflux.patch.Faces;
import io.polyflux.physics.BoundaryCondition;
import io.polyflux.physics.FaceBatch;

/** An open boundary of a gas, one face at a time. Velocities are in the face's frame, so u is positive outwards. */
abstract class GasBoundary implements BoundaryCondition {
    final double gamma;

    /** The Riemann invariants are u plus or minus this times the speed of sound. */
    final double perSound;

    private final IdealGas fluid;

    GasBoundary(Euler gas) {
        gamma = gas.gamma();
        perSound = 2 / (gamma - 1);
        fluid = new IdealGas(gamma);
    }

    /** Turns the state inside face {@code i} into that on the face. */
    abstract void solve(FaceBatch batch, int i, double[] state);

    @Override
    public final void apply(FaceBatch batch, int[] vectors) {
        double[][] outside = batch.right().primitive();
        double[] state = batch.oneState();
        for (int i = 0; i < batch.count(); i++) {
            copyInside(batch, i, state);
            solve(batch, i, state);
            for (int v = 0; v < state.length; v++) {
                outside[v][i] = state[v];
            }
        }
    }

    @Override
    public final boolean holdsOnFace() {
        return true;
    }

    static void copyInside(FaceBatch batch, int i, double[] state) {
        for (int v = 0; v < state.length; v++) {
            state[v] = batch.right().primitive()[v][i];
        }
    }

    static double valueAt(Field field, FaceBatch batch, int i) {
        Faces.Place place = batch.faces().places().get(i);
        return field.at(place.cell(), place.x(), place.y(), batch.time());
    }

    final double sound(double[] state) {
        return Math.sqrt(gamma * state[PRESSURE] / state[DENSITY]);
    }

    /** The ratio of the speeds of sound that belongs to a ratio of pressures at one entropy. */
    final double soundRatio(double pressureRatio) {
        return StrictMath.pow(pressureRatio, (gamma - 1) / (2 * gamma));
    }

    /** Changes a state's speed of sound by a factor, and keeps its entropy. */
    final void scaleSound(double[] state, double factor) {
        double compression = StrictMath.pow(factor, perSound);
        state[DENSITY] *= compression;
        state[PRESSURE] *= compression * factor * factor;
    }

    /** Sends in the one wave that gives the face a pressure, unless the flow sweeps that wave out again. */
    final void holdPressure(double[] state, double pressure) {
        if (pressure > state[PRESSURE]) {
            double massFlux = fluid.massFlux(state[DENSITY], state[PRESSURE], pressure);
            if (state[DENSITY] * state[U] < massFlux) {
                state[U] -= (pressure - state[PRESSURE]) / massFlux;
                fluid.set(fluid.shockedDensity(state[DENSITY], state[PRESSURE], pressure), pressure, state);
            }
        } else if (state[U] < sound(state)) {
            double sound = sound(state);
            double sonic = (state[U] / sound + perSound) / (1 + perSound);
            double factor = Math.max(soundRatio(pressure / state[PRESSURE]), sonic);
            state[U] += perSound * sound * (1 - factor);
            scaleSound(state, factor);
        }
    }

    /** Whether the gas inside flows out against a pressure. */
    final boolean leaves(double[] state, double pressure) {
        return state[U] + perSound * sound(state) >= invariantAtRest(state, pressure);
    }

    private double invariantAtRest(double[] state, double pressure) {
        return perSound * sound(state) * soundRatio(pressure / state[PRESSURE]);
    }

    /**
     * Lets gas in from rest at p0 and rho0 without loss, as fast as the invariant from inside draws it, up to Mach 1.
     *
     * @param inward with {@code along}: the direction of the flow
     */
    final void drawFromReservoir(double[] state, double p0, double rho0, double inward, double along) {
        // The invariant gives c / c0 = a + b speed, so the energy (c / c0)^2 + speed^2 / limit = 1 is a quadratic.
        double atRest = invariantAtRest(state, p0);
        double a = (state[U] + perSound * sound(state)) / atRest;
        double b = inward / atRest;
        double limit = perSound * gamma * p0 / rho0;
        double square = b * b + 1 / limit;
        double sonic = Math.sqrt(limit / (1 + perSound));
        double discriminant = square - a * a / limit;
        double speed = discriminant > 0 ? Math.min(sonic, (Math.sqrt(discriminant) - a * b) / square) : sonic;
        state[DENSITY] = rho0;
        state[PRESSURE] = p0;
        state[U] = -inward * speed;
        state[V] = along * speed;
        scaleSound(state, Math.sqrt(1 - speed * speed / limit));
    }
}
