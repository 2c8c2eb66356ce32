package io.polyflux.physics.gas;

import static io.polyflux.physics.gas.Euler.PRESSURE;
import static io.polyflux.physics.gas.Euler.U;

import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.GivenState;
import io.polyflux.physics.StateField;

/**
 * The free stream supplies the Riemann invariant that enters, and the inside the one that leaves, each along its own
 * isentrope. Entropy and the velocity along the face come from upwind.
 */
public final class Farfield extends GasBoundary {
    /** Beyond this ratio of pressures a wave is a shock, for which the invariants fail. The flux then sorts it out. */
    private static final double STRONG = 2;

    private static final int[] VELOCITY = {U};

    private final StateField freeStream;
    private final double strongestFactor;

    public Farfield(Euler gas, StateField freeStream) {
        super(gas);
        this.freeStream = freeStream;
        strongestFactor = soundRatio(STRONG);
    }

    public StateField freeStream() {
        return freeStream;
    }

    @Override
    void solve(FaceBatch batch, int i, double[] state) {
        double inside = sound(state);
        double u = state[U];
        double p = state[PRESSURE];
        if (u >= inside) {
            return;
        }
        GivenState.impose(freeStream, batch, i, VELOCITY, state);
        double outside = sound(state);
        if (state[U] <= -outside) {
            return;
        }
        // The two factors take each side's speed of sound to that at their common pressure.
        double ratio = soundRatio(p / state[PRESSURE]);
        double insideFactor = (inside + outside + (u - state[U]) / perSound) / (inside + outside * ratio);
        double outsideFactor = insideFactor * ratio;
        if (insideFactor <= 0 || Math.max(insideFactor, outsideFactor) > strongestFactor) {
            return;
        }
        double onFace = u + perSound * inside * (1 - insideFactor);
        if (onFace > 0) {
            copyInside(batch, i, state);
        }
        scaleSound(state, onFace > 0 ? insideFactor : outsideFactor);
        state[U] = onFace;
    }
}
