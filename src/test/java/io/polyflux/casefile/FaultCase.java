package io.polyflux.casefile;

import io.polyflux.simulation.Simulation;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A run of one of the small, hard cases among the tests' resources. */
record FaultCase(Case setup, Simulation simulation) implements AutoCloseable {
    static final String HUMP = "exp(-((x - 40)^2 + (y - 55)^2) / 400)";

    private static final Path FOLDER = Path.of("src", "test", "resources", "faults");

    static FaultCase of(String name, String... overrides) {
        Case setup = new CaseFile(FOLDER.resolve(name + ".toml"), List.of(overrides)).read();
        return new FaultCase(setup, new Simulation(setup.problem(), setup.numerics(), 1));
    }

    /** A resource as the value of a key. */
    static String file(String name) {
        return "'" + FOLDER.resolve(name).toAbsolutePath() + "'";
    }

    FaultCase until(double time) {
        simulation.advanceTo(time);
        return this;
    }

    FaultCase afterSteps(int steps) {
        while (simulation.steps() < steps) {
            simulation.step(Double.POSITIVE_INFINITY);
        }
        return this;
    }

    double volume() {
        return IntStream.range(0, simulation.mesh().cellCount())
                .mapToDouble(cell ->
                        simulation.valueAt("depth", cell) * simulation.mesh().area(cell))
                .sum();
    }

    /** How far a component strays from a value. */
    double largest(String component, double from) {
        return largest(cell -> Math.abs(simulation.valueAt(component, cell) - from));
    }

    double fastest() {
        return largest(cell -> Math.hypot(simulation.valueAt("u", cell), simulation.valueAt("v", cell)));
    }

    private double largest(IntToDoubleFunction value) {
        return IntStream.range(0, simulation.mesh().cellCount())
                .mapToDouble(value)
                .max()
                .orElseThrow();
    }

    /** The L1 error against the case's exact solution. */
    double error(String component) {
        simulation.refreshBoundaries();
        return simulation.error(component, setup.exact().get(component)).l1();
    }

    @Override
    public void close() {
        simulation.close();
    }
}
