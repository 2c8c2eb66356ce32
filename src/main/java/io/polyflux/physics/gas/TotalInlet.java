package io.polyflux.physics.gas;

import io.polyflux.field.Field;
import io.polyflux.physics.FaceBatch;
import java.util.Optional;

/** Gas enters from a reservoir without loss, as fast as the invariant from inside draws it, up to the speed of sound. */
public final class TotalInlet extends GasBoundary {
    /** The cosine to the inward normal below which a given direction is not followed, since it would let nothing in. */
    private static final double GRAZING = 0.05;

    private final Field totalPressure;
    private final Field totalDensity;
    private final Optional<Field> angle;

    /** @param angle of the entering flow, in degrees from x towards y; absent for right angles to the boundary */
    public TotalInlet(Euler gas, Field totalPressure, Field totalDensity, Optional<Field> angle) {
        super(gas);
        this.totalPressure = totalPressure;
        this.totalDensity = totalDensity;
        this.angle = angle;
    }

    @Override
    void solve(FaceBatch batch, int i, double[] state) {
        double p0 = valueAt(totalPressure, batch, i);
        double rho0 = valueAt(totalDensity, batch, i);
        if (leaves(state, p0)) {
            holdPressure(state, p0);
            return;
        }
        double inward = 1;
        double along = 0;
        if (angle.isPresent()) {
            double radians = Math.toRadians(valueAt(angle.get(), batch, i));
            double x = StrictMath.cos(radians);
            double y = StrictMath.sin(radians);
            inward = Math.max(
                    GRAZING,
                    -(x * batch.faces().normalX()[i] + y * batch.faces().normalY()[i]));
            along = Math.copySign(
                    Math.sqrt(Math.max(0, 1 - inward * inward)),
                    y * batch.faces().normalX()[i] - x * batch.faces().normalY()[i]);
        }
        drawFromReservoir(state, p0, rho0, inward, along);
    }
}
