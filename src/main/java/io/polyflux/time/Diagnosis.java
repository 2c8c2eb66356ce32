package io.polyflux.time;

import io.polyflux.error.BreakdownException;
import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Partition;
import io.polyflux.physics.CellAverages;
import io.polyflux.scheme.Discretisation;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Words a breakdown: when and where it came, the last good state there, and what to try. All ranks ask together, with a position in the whole. */
record Diagnosis(Discretisation discretisation, double time, CellAverages state) {
    /** A cell below this share of the median size is itself the reason for a short step. */
    private static final double SLIVER = 1e-2;

    private static final String GENTLER = "try a lower time.cfl or scheme.order, or scheme.flux = \"rusanov\"";

    BreakdownException unphysical(int position) {
        return at(
                position,
                "no step, however short, leaves a physical state, even at first order",
                cell -> "Check the initial and boundary data and the sources there, or " + GENTLER + ".");
    }

    BreakdownException standstill(int position) {
        return at(position, "the time step collapsed to nothing", this::adviceOnStep);
    }

    BreakdownException crawl(int position, String cause) {
        return at(position, cause, cell -> adviceOnStep(cell) + " With time.min_step = 0 the run goes on regardless.");
    }

    static String number(double value) {
        return String.format(Locale.ROOT, "%.4g", value);
    }

    private String adviceOnStep(int cell) {
        Mesh mesh = discretisation.mesh();
        double[] sizes = IntStream.range(0, mesh.cellCount())
                .mapToDouble(mesh::size)
                .sorted()
                .toArray();
        double share = mesh.size(cell) / sizes[sizes.length / 2];
        return share < SLIVER
                ? "That cell has " + number(share) + " of the median size, so mend the mesh there."
                : "Check the initial and boundary data there, and their units, or " + GENTLER + ".";
    }

    private BreakdownException at(int position, String cause, IntFunction<String> advice) {
        Partition partition = discretisation.partition();
        return new BreakdownException(partition.ask(position, own -> message(partition.cellAt(own), cause, advice)));
    }

    private String message(int cell, String cause, IntFunction<String> advice) {
        double[] conserved = new double[discretisation.conservedCount()];
        Arrays.setAll(conserved, row -> state.get(row, cell));
        String values = discretisation.equations().quantities().stream()
                .flatMap(quantity -> quantity.components().stream())
                .map(component -> component.name() + " = "
                        + number(component.ofConserved().applyAsDouble(conserved)))
                .collect(Collectors.joining(", "));
        return "the solution broke down at t = " + time + " in "
                + discretisation.mesh().describe(cell) + ": " + cause + ".\nIts last good state: " + values + ".\n"
                + advice.apply(cell);
    }
}
