package io.polyflux.simulation;

import io.polyflux.flux.Boundary;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.gas.Farfield;
import java.util.List;
import java.util.Optional;

/** The undisturbed gas, against which loads and pressures become coefficients. */
public record FreeStream(double density, double u, double v, double pressure) {
    /** That of the first far field, at its first edge and the start, unless there is none or it is at rest. */
    static Optional<FreeStream> of(Mesh mesh, List<Boundary> boundaries) {
        for (Boundary boundary : boundaries) {
            if (boundary.condition() instanceof Farfield farfield) {
                int side = boundary.sides()[0];

                double[] state = new double[4];
                farfield.freeStream().impose(mesh.cellOf(side), mesh.middleX(side), mesh.middleY(side), 0, state);
                return Optional.of(new FreeStream(state[0], state[1], state[2], state[3]))
                        .filter(stream -> stream.dynamicPressure() > 0);
            }
        }
        return Optional.empty();
    }

    double speed() {
        return Math.sqrt(u * u + v * v);
    }

    double dynamicPressure() {
        return density * (u * u + v * v) / 2;
    }

    public double pressureCoefficient(double local) {
        return (local - pressure) / dynamicPressure();
    }
}
