package io.polyflux.simulation;

import io.polyflux.flux.Meter;
import io.polyflux.parallel.Workers;
import io.polyflux.patch.Partition;
import io.polyflux.patch.PatchTable;
import io.polyflux.physics.Energy;
import io.polyflux.physics.Energy.Total;
import io.polyflux.scheme.Scheme;
import io.polyflux.time.Integrator;

/** Reads the energy of the present state, and what has been supplied so far. It changes nothing. */
final class EnergyGauge {
    private static final int IN_MODES = Total.values().length;

    private final Energy energy;
    private final Scheme scheme;
    private final Partition partition;
    private final Integrator integrator;
    private final Workers workers;
    private final PatchTable table;

    /** Scratch space, by patch. */
    private final double[][] modes;

    EnergyGauge(Energy energy, Scheme scheme, Integrator integrator, Workers workers) {
        this.energy = energy;
        this.scheme = scheme;
        this.integrator = integrator;
        this.workers = workers;
        partition = scheme.discretisation().partition();
        table = new PatchTable(partition, IN_MODES + 1);
        modes = new double[partition.patchCount()][scheme.modeRows()];
    }

    /** All ranks read together. Powers are means since the time {@code start}. */
    EnergyReading read(double start) {
        double[][] state = integrator.state();
        workers.forEach(partition.patchCount(), (worker, patch) -> {
            energy.measure(state, partition, patch, start, integrator.time(), table.row(patch));
            table.row(patch)[IN_MODES] = scheme.modeCount() > 1 ? inModes(state, patch) : 0;
        });
        table.collect();
        return new EnergyReading(
                integrator.time(),
                sum(Total.AVAILABLE),
                sum(Total.ACTIVE),
                table.sum(IN_MODES),
                sum(Total.NOISE),
                sum(Total.FRICTION),
                sum(Total.WIND),
                sum(Total.WIND_BOUND),
                integrator.flows().total(Meter.ENERGY) + integrator.suppliedEnergy(),
                integrator.flows().total(Meter.TURNOVER));
    }

    private double sum(Total total) {
        return table.sum(total.column());
    }

    private double inModes(double[][] state, int patch) {
        double[] mode = modes[patch];
        int firstRow = scheme.discretisation().conservedCount();
        double sum = 0;
        for (int position = partition.start(patch); position < partition.end(patch); position++) {
            double area = partition.mesh().area(partition.cellAt(position));
            for (int k = 1; k < scheme.modeCount(); k++) {
                int index = scheme.modeIndex(position, k);
                for (int v = 0; v < mode.length; v++) {
                    mode[v] = state[firstRow + v][index];
                }
                sum += area * energy.inMode(state, position, mode);
            }
        }
        return sum;
    }
}
