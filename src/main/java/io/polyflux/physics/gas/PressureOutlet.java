package io.polyflux.physics.gas;

import static io.polyflux.physics.gas.Euler.DENSITY;
import static io.polyflux.physics.gas.Euler.PRESSURE;

import io.polyflux.field.Field;
import io.polyflux.patch.Faces;
import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.StateField;

/**
 * Holds the static pressure where gas leaves below the speed of sound. Gas that flows back starts from rest at that
 * pressure, with the entropy that the run began with. Taking either from inside would let it drift without bound.
 */
public final class PressureOutlet extends GasBoundary {
    private final Field pressure;
    private final StateField initial;

    public PressureOutlet(Euler gas, Field pressure, StateField initial) {
        super(gas);
        this.pressure = pressure;
        this.initial = initial;
    }

    @Override
    void solve(FaceBatch batch, int i, double[] state) {
        double outside = valueAt(pressure, batch, i);
        if (leaves(state, outside)) {
            holdPressure(state, outside);
            return;
        }
        Faces.Place place = batch.faces().places().get(i);
        initial.impose(place.cell(), place.x(), place.y(), 0, state);
        double density = state[DENSITY] * StrictMath.pow(outside / state[PRESSURE], 1 / gamma);
        copyInside(batch, i, state);
        drawFromReservoir(state, outside, density, 1, 0);
    }
}
