package io.polyflux.casefile;

import io.polyflux.flux.Tally;
import io.polyflux.mesh.Mesh;
import io.polyflux.simulation.Simulation;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A run of shallow water in a walled channel of 20 m by 4 m, which overrides turn into a test's case. */
record ChannelCase(Case setup, Simulation simulation) implements AutoCloseable {
    static final double GRAVITY = 9.81;

    private static final String TEXT = """
            mesh.rectangle = { x = [0, 20], y = [0, 4], cells = [20, 2] }
            equations.system = "shallow-water"
            boundary.default.type = "wall"
            time.end = 1000
            """;

    static ChannelCase of(Path folder, String... overrides) {
        return of(folder, 1, List.of(), overrides);
    }

    static ChannelCase of(Path folder, int threads, List<String> common, String... overrides) {
        Case setup = SampleCases.read(
                folder,
                TEXT,
                Stream.concat(common.stream(), Stream.of(overrides)).toArray(String[]::new));
        return new ChannelCase(setup, new Simulation(setup.problem(), setup.numerics(), threads));
    }

    ChannelCase until(double time) {
        simulation.advanceTo(time);
        return this;
    }

    double at(String component, double x, double y) {
        return simulation
                .readings()
                .probe(component, mesh().cellAt(x, y).orElseThrow())
                .getAsDouble();
    }

    double largestError(String component, double exact) {
        return simulation.error(component, (cell, x, y, time) -> exact).linf();
    }

    double discharge(String name) {
        return simulation.flows().rate(tally(name));
    }

    double volume(String name) {
        return simulation.flows().total(tally(name));
    }

    Mesh mesh() {
        return setup.problem().mesh();
    }

    private int tally(String name) {
        List<String> names = setup.problem().tallies().stream().map(Tally::name).toList();
        if (!names.contains(name)) {
            throw new AssertionError(name + " is not among " + names);
        }
        return setup.problem().boundaries().size() + names.indexOf(name);
    }

    @Override
    public void close() {
        simulation.close();
    }
}
