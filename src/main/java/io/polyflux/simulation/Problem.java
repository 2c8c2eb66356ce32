package io.polyflux.simulation;

import io.polyflux.field.Drivers;
import io.polyflux.flux.Boundary;
import io.polyflux.flux.Tally;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.Equations;
import io.polyflux.physics.StateField;
import java.util.List;
import java.util.stream.Stream;

/** What is to be solved. Every boundary side of the mesh is in exactly one of the boundaries. */
public record Problem(
        Mesh mesh,
        Equations equations,
        StateField initial,
        List<Boundary> boundaries,
        List<Tally> tallies,
        List<Body> bodies,
        Drivers drivers) {

    /** One whose data do not change in time, or only slowly. */
    public Problem(
            Mesh mesh,
            Equations equations,
            StateField initial,
            List<Boundary> boundaries,
            List<Tally> tallies,
            List<Body> bodies) {
        this(mesh, equations, initial, boundaries, tallies, bodies, new Drivers(Double.POSITIVE_INFINITY));
    }

    public Problem(Mesh mesh, Equations equations, StateField initial, List<Boundary> boundaries, List<Tally> tallies) {
        this(mesh, equations, initial, boundaries, tallies, List.of());
    }

    public Problem(Mesh mesh, Equations equations, StateField initial, List<Boundary> boundaries) {
        this(mesh, equations, initial, boundaries, List.of());
    }

    /** Its own tallies, then those of its bodies. */
    List<Tally> allTallies() {
        return Stream.concat(tallies.stream(), bodies.stream().flatMap(body -> body.tallies().stream()))
                .toList();
    }

    /** The index of a body's first tally in the {@link Simulation#flows}. */
    int firstTallyOf(Body body) {
        return boundaries.size()
                + tallies.size()
                + bodies.subList(0, bodies.indexOf(body)).stream()
                        .mapToInt(earlier -> earlier.tallies().size())
                        .sum();
    }
}
