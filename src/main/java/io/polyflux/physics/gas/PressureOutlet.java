package io.polyflux.physics.gas;

import io.polyflux.field.Field;
import io.polyflux.physics.FaceBatch;

/** Holds the static pressure where gas leaves below the speed of sound. Gas that flows back enters at right angles. */
public final class PressureOutlet extends GasBoundary {
    private final Field pressure;

    public PressureOutlet(Euler gas, Field pressure) {
        super(gas);
        this.pressure = pressure;
    }

    @Override
    void solve(FaceBatch batch, int i, double[] state) {
        holdPressure(state, valueAt(pressure, batch, i));
    }
}
