package io.polyflux.simulation;

import io.polyflux.checkpoint.Archive;
import io.polyflux.parallel.Workers;
import io.polyflux.patch.Partition;
import io.polyflux.physics.water.Peaks;
import io.polyflux.scheme.Discretisation;
import io.polyflux.time.Integrator;

/** The worst that shallow water has done to each cell so far, going by the cell's average after every step. */
public final class Maxima {
    private final Partition partition;
    private final Workers workers;
    private final Peaks peaks;
    private final Workers.Body updatePatch;
    private final double[] bed;

    Maxima(Discretisation discretisation, Integrator integrator, Workers workers, double wetDepth) {
        this.workers = workers;
        partition = discretisation.partition();
        peaks = Peaks.startingFrom(integrator.state(), wetDepth, discretisation.kernels());
        updatePatch = (worker, patch) ->
                peaks.update(integrator.state(), partition.start(patch), partition.end(patch), integrator.time());
        // The bed is the first of the fixed data.
        bed = integrator.state()[discretisation.equations().unknownCount()];
        update();
    }

    void update() {
        workers.forEach(partition.patchCount(), updatePatch);
    }

    public void carry(Archive archive) {
        peaks.carry(archive, partition);
    }

    public boolean wasWet(int cell) {
        return peaks.wasWet(partition.positionOf(cell));
    }

    public double depth(int cell) {
        return peaks.depth(partition.positionOf(cell));
    }

    /** NaN if the cell was never wet. */
    public double surface(int cell) {
        return wasWet(cell) ? depth(cell) + bed[partition.positionOf(cell)] : Double.NaN;
    }

    /** The greatest speed while the cell was wet. */
    public double speed(int cell) {
        return peaks.speed(partition.positionOf(cell));
    }

    /** When the cell became wet or, if it began so, had risen by the wet depth; NaN if it never did. */
    public double arrivalTime(int cell) {
        return peaks.arrivalTime(partition.positionOf(cell));
    }
}
