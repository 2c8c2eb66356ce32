package io.polyflux.simulation;

import io.polyflux.field.Field;
import io.polyflux.parallel.Workers;
import io.polyflux.patch.Halo;
import io.polyflux.patch.Partition;
import io.polyflux.physics.Equations;
import io.polyflux.physics.Quantity;
import io.polyflux.scheme.Discretisation;
import io.polyflux.scheme.Scheme;
import io.polyflux.scheme.Stage;
import io.polyflux.time.Integrator;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;

/** Reads the present state of a simulation, and changes nothing. A component is one of {@link Equations#components}. */
public final class Readings {
    private final Map<String, ToDoubleFunction<double[]>> components = new HashMap<>();
    private final Discretisation discretisation;
    private final Scheme scheme;
    private final Integrator integrator;
    private final Halo halo;
    private final Workers workers;

    Readings(List<Quantity> quantities, Scheme scheme, Integrator integrator, Halo halo, Workers workers) {
        discretisation = scheme.discretisation();
        this.scheme = scheme;
        this.integrator = integrator;
        this.halo = halo;
        this.workers = workers;
        for (Quantity quantity : quantities) {
            quantity.components().forEach(component -> components.put(component.name(), component.ofConserved()));
        }
    }

    /** Gives the value from a cell's average whenever it is asked, without allocating. */
    public DoubleSupplier probe(String component, int cell) {
        ToDoubleFunction<double[]> ofConserved = component(component);
        int position = discretisation.partition().positionOf(cell);
        if (!discretisation.partition().owns(cell) && !halo.has(position)) {
            throw new IllegalArgumentException(
                    "this rank does not follow " + discretisation.mesh().describe(cell));
        }
        double[] conserved = new double[discretisation.conservedCount()];
        return () -> {
            double[][] state = integrator.state();
            for (int row = 0; row < conserved.length; row++) {
                conserved[row] = state[row][position];
            }
            return ofConserved.applyAsDouble(conserved);
        };
    }

    /** From the averages of cells that all ranks hold and ask about together. A cell of -1 gives NaN. */
    public double[] valuesAt(String component, int[] cells) {
        Partition partition = discretisation.partition();
        double[] values = Arrays.stream(cells)
                .mapToDouble(cell -> cell >= 0 && partition.owns(cell)
                        ? probe(component, cell).getAsDouble()
                        : Double.NaN)
                .toArray();
        partition.complete(values, k -> cells[k]);
        return values;
    }

    /** In the middle of each of these sides, from the polynomial of its cell. */
    public double[] valuesOn(String component, int[] sides) {
        return SideSamples.of(scheme, now(), component(component), sides);
    }

    /** Gives the solution inside the cells whenever it is asked. */
    public PointSampler sampler() {
        return new PointSampler(scheme, this::now, workers);
    }

    ErrorNorms error(ToDoubleFunction<double[]> ofConserved, Field exact) {
        return ErrorIntegral.of(scheme, now(), ofConserved, exact, workers);
    }

    ToDoubleFunction<double[]> component(String name) {
        return Objects.requireNonNull(components.get(name), name);
    }

    private Stage now() {
        return new Stage(integrator.state(), integrator.time(), 0, 0, new BitSet());
    }
}
