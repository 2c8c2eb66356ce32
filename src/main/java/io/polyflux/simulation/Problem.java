package io.polyflux.simulation;

import io.polyflux.flux.Boundary;
import io.polyflux.flux.Tally;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.Equations;
import io.polyflux.physics.StateField;
import java.util.List;

/** What is to be solved. Every boundary side of the mesh is in exactly one of the boundaries. */
public record Problem(
        Mesh mesh, Equations equations, StateField initial, List<Boundary> boundaries, List<Tally> tallies) {
    public Problem(Mesh mesh, Equations equations, StateField initial, List<Boundary> boundaries) {
        this(mesh, equations, initial, boundaries, List.of());
    }
}
