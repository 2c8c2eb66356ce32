package io.polyflux.time;

import io.polyflux.checkpoint.Archive;
import io.polyflux.mesh.Mesh;
import io.polyflux.parallel.Workers;
import io.polyflux.patch.Partition;
import io.polyflux.scheme.Discretisation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The sources at work on cell averages, whatever the method. All stages of a step use the sources' mean rates over that
 * step, so each delivers its exact integral.
 */
final class Supply {
    private final Partition partition;
    private final Workers workers;
    private final double speedSquaredPerMass;
    private final PlacedSource[] sources;
    private final double[] netRate;
    private final double[] perimeterPerArea;
    private final int[] fillingFastest;

    Supply(Discretisation discretisation, int stages, Workers workers) {
        this.workers = workers;
        partition = discretisation.partition();
        speedSquaredPerMass = discretisation.equations().speedSquaredPerMass();
        sources = discretisation.equations().sources().stream()
                .map(source -> new PlacedSource(source, discretisation, stages, workers))
                .toArray(PlacedSource[]::new);
        Mesh mesh = partition.mesh();
        netRate = new double[sources.length == 0 ? 0 : mesh.cellCount()];
        perimeterPerArea = new double[netRate.length];
        Arrays.setAll(perimeterPerArea, position -> perimeterPerArea(mesh, partition.cellAt(position)));
        fillingFastest = IntStream.range(0, sources.length == 0 ? 0 : partition.patchCount())
                .map(partition::start)
                .toArray();
    }

    private static double perimeterPerArea(Mesh mesh, int cell) {
        int first = mesh.firstSide(cell);
        return IntStream.range(first, first + mesh.sidesOf(cell))
                        .mapToDouble(mesh::length)
                        .sum()
                / mesh.area(cell);
    }

    /** Sets the rates for a step. */
    void beginStep(double time, double step) {
        boolean changed = false;
        for (PlacedSource source : sources) {
            changed |= source.beginStep(time, step);
        }
        if (changed) {
            workers.forEach(partition.patchCount(), (worker, patch) -> sumRates(patch));
            // Predictors carry the rim forward too, and some of that is another rank's.
            Arrays.fill(netRate, partition.ownCount(), netRate.length, 0);
            for (PlacedSource source : sources) {
                source.addRates(partition.patchCount(), netRate);
            }
        }
    }

    private void sumRates(int patch) {
        Arrays.fill(netRate, partition.start(patch), partition.end(patch), 0);
        for (PlacedSource source : sources) {
            source.addRates(patch, netRate);
        }
        int fastest = partition.start(patch);
        for (int position = fastest; position < partition.end(patch); position++) {
            fastest = filling(position) > filling(fastest) ? position : fastest;
        }
        fillingFastest[patch] = fastest;
    }

    private double filling(int position) {
        return netRate[position] * perimeterPerArea[position] * perimeterPerArea[position];
    }

    /** By position, the mass that each cell is to gain per unit area and time; empty if there are no sources. */
    double[] netRate() {
        return netRate;
    }

    /** Gives and takes in a patch's part of a new state. */
    void apply(int patch, double[][] next, double step) {
        for (PlacedSource source : sources) {
            source.apply(patch, next, step);
        }
    }

    /** Offers the cell that fills fastest. */
    void offerTo(Verdict verdict) {
        int fastest = -1;
        double most = 0;
        for (int position : fillingFastest) {
            if (filling(position) > most) {
                most = filling(position);
                fastest = position;
            }
        }
        verdict.offerFilling(most, fastest < 0 ? -1 : partition.wholePosition(fastest));
    }

    /** Shortens the stable step to that which the added mass alone would allow: on dry ground there is no other. */
    StageLoop.Outcome limit(StageLoop.Outcome outcome, Verdict verdict) {
        int fastest = verdict.fullestPosition();
        double stableStep =
                fastest < 0 ? Double.POSITIVE_INFINITY : StrictMath.cbrt(4 / (speedSquaredPerMass * verdict.filling()));
        return stableStep < outcome.stableStep() ? outcome.limitedTo(stableStep, fastest) : outcome;
    }

    void endStage(int index, Tableau.Row row) {
        for (PlacedSource source : sources) {
            source.endStage(index, row);
        }
    }

    void acceptStep(int stages) {
        for (PlacedSource source : sources) {
            source.acceptStep(stages);
        }
    }

    void carry(Archive archive) {
        for (PlacedSource source : sources) {
            source.carry(archive);
        }
    }

    double totalEnergy() {
        return Arrays.stream(sources).mapToDouble(PlacedSource::totalEnergy).sum();
    }

    /** The mass that each source has added so far. */
    double[] totals() {
        return Arrays.stream(sources).mapToDouble(PlacedSource::total).toArray();
    }
}
