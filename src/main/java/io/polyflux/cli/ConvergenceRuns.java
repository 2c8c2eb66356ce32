package io.polyflux.cli;

import io.polyflux.casefile.Case;
import io.polyflux.casefile.MeshChoice;
import io.polyflux.error.BreakdownException;
import io.polyflux.mesh.Mesh;
import io.polyflux.output.ConvergenceRow;
import io.polyflux.simulation.ErrorNorms;
import io.polyflux.simulation.Simulation;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Solves one case on mesh after mesh. It takes the steps that {@code run} would, and writes no file. */
final class ConvergenceRuns {
    private final CaseOptions options;
    private final PrintWriter err;
    private final boolean quiet;
    private final Set<String> warned = new HashSet<>();

    ConvergenceRuns(CaseOptions options, PrintWriter err, boolean quiet) {
        this.options = options;
        this.err = err;
        this.quiet = quiet;
    }

    ConvergenceRow solveOn(MeshChoice choice) {
        Case setup = options.open().on(choice).read();
        List<String> news = setup.warnings().stream()
                .filter(warning -> !warned.contains(warning))
                .toList();
        warned.addAll(news);
        Mesh mesh = setup.problem().mesh();
        try (Simulation simulation = options.start(setup.withWarnings(news), err)) {
            RunLoop loop = new RunLoop(simulation, setup.schedule());
            run(loop, simulation, setup);
            for (String warning : simulation.warnings()) {
                err.println("warning: on " + Words.count(mesh.cellCount(), "cell") + ", " + warning);
            }
            if (simulation.residual().isPresent() && !simulation.hasConverged()) {
                err.println(
                        "warning: the run on " + Words.count(mesh.cellCount(), "cell") + " stopped at a residual of "
                                + Words.scientific(simulation.residual().get().worst()));
            }
            Map<String, ErrorNorms> errors = new LinkedHashMap<>();
            setup.exact().forEach((name, exact) -> errors.put(name, simulation.error(name, exact)));
            double meanArea = IntStream.range(0, mesh.cellCount())
                    .mapToDouble(mesh::area)
                    .average()
                    .orElseThrow();
            return new ConvergenceRow(
                    mesh.cellCount(), Math.sqrt(meanArea), simulation.steps(), loop.solveSeconds(), errors);
        } catch (BreakdownException e) {
            err.println("The study stopped on the mesh of " + Words.count(mesh.cellCount(), "cell"));
            throw e;
        }
    }

    private void run(RunLoop loop, Simulation simulation, Case setup) {
        if (quiet) {
            loop.run(List.of());
            return;
        }
        simulation.notes().forEach(err::println);
        try (Progress progress = new Progress(simulation, setup.schedule(), Progress.displayOn(err))) {
            loop.run(List.of(progress));
        }
    }
}
