package io.polyflux.physics.systems;

import io.polyflux.physics.model.Classical;
import java.util.List;

/** A law q_t + div(d f(q)) = 0, which is one-dimensional along the constant vector d. */
public abstract class ScalarLaw implements Classical {
    private final Direction direction;

    /** The vector d, whose length scales the flux. */
    public record Direction(double x, double y) {}

    ScalarLaw(Direction direction) {
        this.direction = direction;
    }

    abstract double f(double q);

    /** The derivative of f. */
    abstract double speed(double q);

    final double along(double nx, double ny) {
        return direction.x() * nx + direction.y() * ny;
    }

    @Override
    public final List<String> variables() {
        return List.of("q");
    }

    @Override
    public final void flux(double[] q, double nx, double ny, double[] flux) {
        flux[0] = along(nx, ny) * f(q[0]);
    }

    @Override
    public final double fastestWave(double[] q, double nx, double ny) {
        return along(nx, ny) * speed(q[0]);
    }

    @Override
    public final void waves(double[] q, double nx, double ny, double[] speeds, double[][] eigenvectors) {
        speeds[0] = fastestWave(q, nx, ny);
        eigenvectors[0][0] = 1;
    }
}
