package io.polyflux.flux;

import io.polyflux.physics.BoundaryCondition;

/** A condition, and the sides of the mesh that it holds on. */
@SuppressWarnings("ArrayRecordComponent") // Handed over once, at set-up.
public record Boundary(String name, int[] sides, BoundaryCondition condition) {
    public Boundary(int[] sides, BoundaryCondition condition) {
        this("default", sides, condition);
    }
}
