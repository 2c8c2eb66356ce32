package io.polyflux.cli;

import io.polyflux.casefile.Case;
import io.polyflux.casefile.Schedule;
import io.polyflux.mesh.Mesh;
import io.polyflux.simulation.Simulation;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code polyflux check}. The estimates are comments, so what it prints is itself a case. */
@Command(
        name = "check",
        description = "Validate a case; print it with its defaults, and estimates of memory and steps.")
final class CheckCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    CaseOptions options;

    @Override
    public void run() {
        Case setup = options.open().read();
        Mesh mesh = setup.problem().mesh();
        PrintWriter out = spec.commandLine().getOut();
        try (Simulation simulation = options.start(setup, spec.commandLine().getErr())) {
            double step = simulation.stableStep();
            out.println(setup.resolved());
            simulation.notes().forEach(note -> out.println("# " + note));
            out.println("# Cells: " + mesh.cellCount());
            out.println("# Memory: about " + Words.bytes(setup.estimateBytes()));
            if (Double.isFinite(step)) {
                out.println("# First time step: " + Words.number(step) + ", set by "
                        + mesh.describe(simulation.limitingCell()));
                long steps = steps(setup.schedule(), step);
                out.println(
                        setup.numerics().steady().isPresent()
                                ? "# Steps: until it is steady, and at most about " + steps
                                : "# Steps: about " + steps + ", if the time step stays the same");
            } else {
                out.println("# Steps: unknown, since no wave limits the first time step");
            }
        }
    }

    private static long steps(Schedule schedule, double step) {
        return Math.min(schedule.steps(), (long) Math.ceil(schedule.end() / Math.min(step, schedule.every())));
    }
}
