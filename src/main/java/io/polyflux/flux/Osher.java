package io.polyflux.flux;

import static io.polyflux.flux.SegmentPath.RULE;

import io.polyflux.physics.Equations;
import java.util.Arrays;
import java.util.Optional;

/** The Osher-type flux of Dumbser and Toro (2011): |A| times the jump, by Gauss quadrature along the segment. */
final class Osher implements Viscosity {
    private final Waves waves;
    private final Optional<SegmentPath> path;
    private final double[] push;

    Osher(Equations system, Optional<SegmentPath> path) {
        this.path = path;
        waves = new Waves(system);
        push = new double[waves.count];
    }

    @Override
    public void add(PointFace face, double[] damping) {
        for (int g = 0; g < RULE.size(); g++) {
            waves.speedsAlong(face, RULE.point(g));
            waves.findVectors(face);
            if (path.isPresent()) {
                Arrays.fill(push, 0);
                path.get().moveTo(face, RULE.point(g));
                path.get().addDataPart(1, face.jump, push);
            }
            for (int k = 0; k < waves.count; k++) {
                double carried = waves.speeds[k] * waves.strength(k, face.jump) + waves.strength(k, push);
                waves.add(k, RULE.weight(g) * Math.signum(waves.speeds[k]) * carried, damping);
            }
        }
    }
}
