package io.polyflux.time;

import io.polyflux.checkpoint.Archive;
import io.polyflux.flux.Boundaries;
import io.polyflux.flux.Meter;
import io.polyflux.patch.PatchTable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Integrates the tallies in time, with the weights that advance the state. Gains of the cells count as positive. */
public final class Flows {
    private static final String METERS = "flows.meters";
    private static final String SIDES = "flows.sides";

    private final Boundaries boundaries;
    private final StageLoop loop;
    private final double[][] stageRates;
    private final double[] rates;
    private final double[] totals;

    /** Starts with the rates of the stage that the loop ran last. */
    Flows(Boundaries boundaries, int states, StageLoop loop) {
        this.boundaries = boundaries;
        this.loop = loop;
        stageRates = new double[boundaries.columnCount()][states];
        rates = new double[stageRates.length];
        totals = new double[stageRates.length];
        Arrays.setAll(rates, loop.flows()::sum);
    }

    void addStage(int index, Tableau.Row row) {
        PatchTable flows = loop.flows();
        for (int tally = 0; tally < totals.length; tally++) {
            stageRates[tally][index + 1] = row.apply(stageRates[tally], flows.sum(tally));
        }
    }

    void accept(int stages, double step) {
        for (int tally = 0; tally < totals.length; tally++) {
            rates[tally] = stageRates[tally][stages];
            totals[tally] += step * rates[tally];
        }
    }

    void carry(Archive archive) {
        int[] named = IntStream.range(0, boundaries.tallyCount())
                .filter(this::isNamed)
                .toArray();
        archive.labels(
                "flows.names",
                Arrays.stream(named)
                        .mapToObj(tally -> boundaries.tally(tally).name())
                        .toList());
        carry(archive, "flows.rates", rates, named);
        carry(archive, "flows.totals", totals, named);
        if (ofSides().length > 0 && archive.has(SIDES)) {
            carry(archive, SIDES, rates, ofSides());
        }
        if (archive.has(METERS)) {
            carry(
                    archive,
                    METERS,
                    totals,
                    IntStream.range(boundaries.tallyCount(), totals.length).toArray());
        }
    }

    private static void carry(Archive archive, String name, double[] values, int[] tallies) {
        double[] chosen =
                Arrays.stream(tallies).mapToDouble(tally -> values[tally]).toArray();
        archive.numbers(name, chosen);
        IntStream.range(0, chosen.length).forEach(k -> values[tallies[k]] = chosen[k]);
    }

    /** The first checkpoints have no rates for single sides. */
    boolean lacksSides(Archive archive) {
        return ofSides().length > 0 && !archive.has(SIDES);
    }

    /** Takes those rates from the stage that the loop ran last. */
    void measureSides() {
        PatchTable flows = loop.flows();
        Arrays.stream(ofSides()).forEach(tally -> rates[tally] = flows.sum(tally));
    }

    private int[] ofSides() {
        return IntStream.range(0, boundaries.tallyCount())
                .filter(tally -> !isNamed(tally))
                .toArray();
    }

    private boolean isNamed(int tally) {
        return tally < boundaries.count() || boundaries.tally(tally).isNamed();
    }

    /** A tally's mean rate over the last step; before the first step, its rate in the initial state. */
    public double rate(int tally) {
        return rates[tally];
    }

    /** What a tally has counted so far. */
    public double total(int tally) {
        return totals[tally];
    }

    public double rate(Meter meter, int boundary) {
        return rates[boundaries.column(meter, boundary)];
    }

    public double total(Meter meter, int boundary) {
        return totals[boundaries.column(meter, boundary)];
    }

    /** Of all boundaries. */
    public double total(Meter meter) {
        return Arrays.stream(totals, boundaries.column(meter, 0), boundaries.column(meter, boundaries.count()))
                .sum();
    }

    /** The net mass that has entered the domain so far. */
    public double inflow() {
        return Arrays.stream(totals, 0, boundaries.count()).sum();
    }

    /** The net mass that has entered so far, by the name of the boundary. */
    public Map<String, Double> inflowByBoundary() {
        return byBoundary(0);
    }

    public Map<String, Double> byBoundary(Meter meter) {
        return byBoundary(boundaries.column(meter, 0));
    }

    private Map<String, Double> byBoundary(int firstColumn) {
        Map<String, Double> inflows = new LinkedHashMap<>();
        for (int index = 0; index < boundaries.count(); index++) {
            inflows.merge(boundaries.tally(index).name(), totals[firstColumn + index], Double::sum);
        }
        return inflows;
    }
}
