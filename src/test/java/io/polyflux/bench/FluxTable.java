package io.polyflux.bench;

import io.polyflux.casefile.Case;
import io.polyflux.casefile.CaseFile;
import io.polyflux.error.BreakdownException;
import io.polyflux.flux.Balance;
import io.polyflux.flux.FluxKind;
import io.polyflux.physics.gas.Euler;
import io.polyflux.simulation.Simulation;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The command behind {@code bench/fluxes}: prints the error and the cost of every flux on Sod's problem. */
public final class FluxTable {
    /** Long enough for the JVM to compile the kernels, after which the fastest run counts. */
    private static final long NANOSECONDS_A_FLUX = 2_000_000_000L;

    private FluxTable() {}

    /** Given a flux, prints its row. Given nothing, does that for each in a fresh JVM, as a user's run would be. */
    public static void main(String[] flux) throws IOException, InterruptedException {
        if (flux.length == 1) {
            printRow(flux[0]);
            return;
        }
        System.out.println("| Flux | Error, `first-order` | Error, `muscl` | Stages | ns per cell and stage |");
        System.out.println("|---|---|---|---|---|");
        for (FluxKind kind : FluxKind.values()) {
            if (kind.suits(new Euler(1.4), Balance.HYDROSTATIC)) {
                System.out.println(Benchmarks.lastLineOf(FluxTable.class, List.of(kind.key())));
            }
        }
    }

    private record Run(double error, long stages, double cost) {}

    private static void printRow(String flux) {
        long start = cpuTime();
        Case muscl = sod(flux, "muscl");
        Run run = run(muscl);
        double cost = run.cost();
        while (cpuTime() - start < NANOSECONDS_A_FLUX) {
            cost = Math.min(cost, run(muscl).cost());
        }
        String firstOrder;
        try {
            firstOrder = String.format(
                    Locale.ROOT, "%.2e", run(sod(flux, "first-order")).error());
        } catch (BreakdownException unstable) {
            firstOrder = "breaks down";
        }
        System.out.printf(
                Locale.ROOT, "| `%s` | %s | %.2e | %d | %.0f |%n", flux, firstOrder, run.error(), run.stages(), cost);
    }

    private static long cpuTime() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    private static Case sod(String flux, String method) {
        return new CaseFile(Path.of("cases/sod.toml"), List.of("scheme.flux=" + flux, "scheme.method=" + method))
                .read();
    }

    private static Run run(Case sod) {
        try (Simulation simulation = new Simulation(sod.problem(), sod.numerics(), 1)) {
            long start = cpuTime();
            simulation.advanceTo(sod.schedule().end());
            double nanoseconds = (double) (cpuTime() - start);
            long stages = simulation.steps() * sod.numerics().stepper().stages();
            return new Run(
                    simulation.error("density", sod.exact().get("density")).l1(),
                    stages,
                    nanoseconds / stages / sod.problem().mesh().cellCount());
        }
    }
}
