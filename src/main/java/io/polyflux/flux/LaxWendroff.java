package io.polyflux.flux;

import io.polyflux.physics.Equations;
import java.util.Optional;

/** The flux of Lax and Wendroff (1960), in Richtmyer's form: that of the mean state, half a step later. */
final class LaxWendroff implements Viscosity {
    private final Optional<SegmentPath> path;
    private final double[] state;
    private final double[] change;
    private final double[] earlier;
    private final double[] later;

    LaxWendroff(Equations system, Optional<SegmentPath> path) {
        this.path = path;
        state = PointFace.newState(system);
        change = new double[system.unknownCount()];
        earlier = new double[change.length];
        later = new double[change.length];
    }

    @Override
    public void add(PointFace face, double[] damping) {
        face.along(0.5, state);
        double halfStep = face.gridSpeed > 0 ? 0.5 / face.gridSpeed : 0;
        for (int v = 0; v < change.length; v++) {
            change[v] = -halfStep * face.imbalance(v);
            earlier[v] = 0.5 * (face.fluxL[v] + face.fluxR[v]);
        }
        if (path.isPresent()) {
            // The viscosity is A^2 dt / dx and no more, so that it vanishes with the imbalance.
            face.physics.flux(state, face.nx, face.ny, earlier);
            path.get().moveTo(face, 0.5);
            path.get().addUnknownsPart(-2, change, damping);
        }
        for (int v = 0; v < change.length; v++) {
            state[v] += change[v];
        }
        face.physics.flux(state, face.nx, face.ny, later);
        for (int v = 0; v < change.length; v++) {
            damping[v] += 2 * (earlier[v] - later[v]);
        }
    }
}
