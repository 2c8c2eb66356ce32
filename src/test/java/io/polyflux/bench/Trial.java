package io.polyflux.bench;

import com.sun.management.ThreadMXBean;
import io.polyflux.casefile.Case;
import io.polyflux.casefile.CaseFile;
import io.polyflux.casefile.Setting;
import io.polyflux.field.Field;
import io.polyflux.mesh.Mesh;
import io.polyflux.simulation.Simulation;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** One timed run in a fresh JVM, set up as {@code polyflux run} does it, without output. */
public final class Trial {
    static final List<String> COLUMNS = List.of(
            "Cells",
            "Steps",
            "Set-up, s",
            "Solve, s",
            "ns per cell and stage",
            "Once compiled",
            "L1 of averages",
            "L1 at centroids",
            "RMS inside cells",
            "Live bytes a cell",
            "Bytes allocated a step");

    private Trial() {}

    /** Takes the case file, the number of threads and any overrides; prints the {@link #COLUMNS}. */
    public static void main(String[] arguments) {
        long start = System.nanoTime();
        List<String> overrides = List.of(arguments).subList(2, arguments.length);
        Case setup = open(Path.of(arguments[0]), overrides).read(Simulation::warmUp);
        Mesh mesh = setup.problem().mesh();
        double end = setup.schedule().end();
        try (Simulation simulation =
                new Simulation(setup.problem(), setup.numerics(), Integer.parseInt(arguments[1]))) {
            long ready = System.nanoTime();
            while (simulation.time() < 0.75 * end) {
                simulation.step(end);
            }
            long earlySteps = simulation.steps();
            long allocatedEarly = allocatedBytes();
            long late = System.nanoTime();
            simulation.advanceTo(end);
            long done = System.nanoTime();
            long lateSteps = simulation.steps() - earlySteps;
            double allocated = (allocatedBytes() - allocatedEarly) / (double) lateSteps;
            System.gc();
            long live = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();

            double cellStages =
                    (double) mesh.cellCount() * setup.numerics().stepper().stages();
            Optional<Map.Entry<String, Field>> exact =
                    setup.exact().entrySet().stream().findFirst();
            DoubleStream figures = DoubleStream.of(
                    mesh.cellCount(),
                    simulation.steps(),
                    (ready - start) / 1e9,
                    (done - ready) / 1e9,
                    (done - ready) / (cellStages * simulation.steps()),
                    (done - late) / (cellStages * lateSteps),
                    exact.map(e -> simulation.error(e.getKey(), e.getValue()).l1())
                            .orElse(Double.NaN),
                    exact.map(e -> errorAtCentroids(simulation, mesh, e.getKey(), e.getValue()))
                            .orElse(Double.NaN),
                    exact.map(e -> simulation.error(e.getKey(), e.getValue()).l2Pointwise())
                            .orElse(Double.NaN),
                    (double) live / mesh.cellCount(),
                    allocated);
            System.out.println(figures.mapToObj(String::valueOf).collect(Collectors.joining(" ")));
        }
    }

    private static CaseFile open(Path file, List<String> overrides) {
        if (!overrides.contains("equations.system=" + PlainEuler.AIR.name())) {
            return new CaseFile(file, overrides);
        }
        List<Setting> settings = overrides.stream()
                .map(pair -> pair.split("=", 2))
                .map(pair -> Setting.of(pair[0], pair[1]))
                .toList();
        return new CaseFile(Optional.of(file), settings, Optional.of(PlainEuler.AIR));
    }

    private static long allocatedBytes() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        return Arrays.stream(threads.getThreadAllocatedBytes(threads.getAllThreadIds()))
                .sum();
    }

    private static double errorAtCentroids(Simulation simulation, Mesh mesh, String component, Field exact) {
        double error = 0;
        double area = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double x = mesh.originX() + mesh.centroidX(cell);
            double y = mesh.originY() + mesh.centroidY(cell);
            error += mesh.area(cell)
                    * Math.abs(simulation.valueAt(component, cell) - exact.at(cell, x, y, simulation.time()));
            area += mesh.area(cell);
        }
        return error / area;
    }
}
