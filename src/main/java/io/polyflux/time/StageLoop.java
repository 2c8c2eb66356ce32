package io.polyflux.time;

import io.polyflux.kernel.ArrayKernels;
import io.polyflux.parallel.Workers;
import io.polyflux.patch.Partition;
import io.polyflux.patch.PatchGraph;
import io.polyflux.physics.CellKernels;
import io.polyflux.physics.Forces;
import io.polyflux.scheme.Discretisation;
import io.polyflux.scheme.PatchRates;
import io.polyflux.scheme.Scheme;
import io.polyflux.scheme.Stage;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;

/**
 * Runs one stage over all patches in parallel. Where a new average is not physical, that cell drops to first order and
 * the patches around it are computed again; the old state is untouched, so nothing is clipped and nothing is lost.
 */
final class StageLoop {
    /** Each round can only push a failure on to the next cell; one that travels this far needs a smaller step. */
    private static final int MOST_REPAIR_ROUNDS = 8;

    private final Partition partition;
    private final Workers workers;
    private final ArrayKernels arrays;
    private final CellKernels system;
    private final Supply supply;
    private final Scheme scheme;
    private final int firstModeRow;
    private final int unknowns;
    private final List<Scheme.Evaluator> evaluators;
    private final List<LocalSteps> localSteps;
    private final int[] allPatches;
    private final Report[] reports;
    private final BitSet firstOrder = new BitSet();
    private BitSet firstOrderAnyway = new BitSet();
    private Forces.Span span;
    private double localSweep;
    private Graph<Integer, DefaultEdge> patchGraph;

    /** What one patch found. */
    private static final class Report {
        double[] flows;
        double sweep;
        int fastestPosition;
        boolean admissible;
    }

    /**
     * What a stage found.
     *
     * @param stableStep the longest step that the signals in this stage allow
     * @param limitingPosition where that limit is set
     * @param failedPosition a cell whose new state is not physical, or -1
     */
    record Outcome(double stableStep, int limitingPosition, int failedPosition) {
        Outcome limitedTo(double step, int position) {
            return new Outcome(step, position, failedPosition);
        }
    }

    StageLoop(Scheme scheme, Supply supply, Workers workers) {
        this.supply = supply;
        this.workers = workers;
        Discretisation discretisation = scheme.discretisation();
        partition = discretisation.partition();
        arrays = discretisation.kernels().arrays();
        system = discretisation.equations().cellKernels(discretisation.kernels());
        this.scheme = scheme;
        firstModeRow = discretisation.conservedCount();
        unknowns = discretisation.equations().unknownCount();
        evaluators = workers.map(workers.count(), worker -> scheme.newEvaluator());
        localSteps = evaluators.stream().map(LocalSteps::new).toList();
        allPatches = IntStream.range(0, partition.patchCount()).toArray();
        reports = new Report[allPatches.length];
        Arrays.setAll(reports, patch -> new Report());
        for (Report report : reports) {
            report.flows = new double[discretisation.boundaries().tallyCount()];
        }
    }

    /** From now on, each cell's step is longer than the stage's as its stable step is longer than this one. */
    void stepLocally(double stableStep) {
        localSweep = 2 / stableStep;
    }

    void keepFirstOrder(BitSet positions) {
        firstOrderAnyway = positions;
    }

    /** Computes the state that follows {@code states[0]} to {@code states[index]}, into {@code states[index + 1]}. */
    Outcome run(double[][][] states, int index, Tableau.Row row, double time, double step, double lead) {
        firstOrder.clear();
        firstOrder.or(firstOrderAnyway);
        Stage stage = new Stage(states[index], time, step, lead, firstOrder, supply.netRate());
        span = new Forces.Span(time + lead, row.rateWeight() * step, lead > 0 ? lead / step : 0);
        double[][] next = states[index + 1];
        int[] due = allPatches;
        for (int round = 0; ; round++) {
            int[] patches = due;
            workers.forEach(patches.length, (worker, i) -> advance(worker, patches[i], stage, row, states, next));
            Outcome outcome = supply.limit(outcome(next));
            if (outcome.failedPosition() < 0 && scheme.limited().isPresent()) {
                workers.forEach(
                        allPatches.length,
                        (worker, patch) -> evaluators.get(worker).limit(patch, next));
            }
            if (outcome.failedPosition() < 0 || round == MOST_REPAIR_ROUNDS) {
                return outcome;
            }
            due = dropFailedCellsToFirstOrder(next);
            if (due.length == 0) {
                return outcome;
            }
        }
    }

    private void advance(int worker, int patch, Stage stage, Tableau.Row row, double[][][] states, double[][] next) {
        PatchRates rates = evaluators.get(worker).rates(patch, stage);
        int start = partition.start(patch);
        int end = partition.end(patch);
        if (localSweep > 0) {
            localSteps.get(worker).scale(patch, rates, end - start, localSweep);
        }
        double step = row.rateWeight() * stage.step();
        for (int v = 0; v < unknowns; v++) {
            combine(states, row, v, step, rates.change()[v], next[v], start, end - start);
        }
        for (int v = 0; v < rates.modeChange().length; v++) {
            int m = firstModeRow + v;
            combine(states, row, m, step, rates.modeChange()[v], next[m], rates.firstMode(), rates.modeCount());
        }
        supply.apply(patch, next, step);
        evaluators.get(worker).settle(patch, stage, next, span);

        Report report = reports[patch];
        int fastest = ArrayKernels.indexOfLargest(rates.sweep(), end - start);
        System.arraycopy(rates.flows(), 0, report.flows, 0, report.flows.length);
        report.sweep = rates.sweep()[fastest];
        report.fastestPosition = start + fastest;
        report.admissible = system.firstInadmissible(next, start, end) == end;
    }

    /** Sets a range of row {@code v} of the new state, from the same of the earlier ones and from its rates. */
    private void combine(
            double[][][] states,
            Tableau.Row row,
            int v,
            double step,
            double[] rates,
            double[] next,
            int start,
            int count) {
        List<Double> weights = row.stateWeights();
        arrays.combine(weights.get(0), states[0][v], step, rates, 0, next, start, count);
        for (int j = 1; j < weights.size(); j++) {
            if (weights.get(j) != 0) {
                arrays.combine(1, next, weights.get(j), states[j][v], start, next, start, count);
            }
        }
    }

    /** A tally's rate in the last stage. It is summed in patch order, so it does not depend on the threads. */
    double flow(int tally) {
        double sum = 0;
        for (Report report : reports) {
            sum += report.flows[tally];
        }
        return sum;
    }

    private Outcome outcome(double[][] next) {
        Report fastest = reports[0];
        int failed = -1;
        for (int patch = 0; patch < reports.length; patch++) {
            Report report = reports[patch];
            if (report.sweep > fastest.sweep) {
                fastest = report;
            }
            if (!report.admissible && failed < 0) {
                failed = system.firstInadmissible(next, partition.start(patch), partition.end(patch));
            }
        }
        return new Outcome(2 / fastest.sweep, fastest.fastestPosition, failed);
    }

    /** Returns the patches that read a cell which has newly dropped. */
    private int[] dropFailedCellsToFirstOrder(double[][] next) {
        if (patchGraph == null) {
            patchGraph = PatchGraph.of(partition);
        }
        BitSet due = new BitSet();
        for (int patch = 0; patch < reports.length; patch++) {
            if (!reports[patch].admissible && dropFailedCells(patch, next)) {
                due.set(patch);
                Graphs.neighborListOf(patchGraph, patch).forEach(due::set);
            }
        }
        return due.stream().toArray();
    }

    private boolean dropFailedCells(int patch, double[][] next) {
        boolean dropped = false;
        int end = partition.end(patch);
        int position = system.firstInadmissible(next, partition.start(patch), end);
        for (; position < end; position = system.firstInadmissible(next, position + 1, end)) {
            dropped |= !firstOrder.get(position);
            firstOrder.set(position);
        }
        return dropped;
    }
}
