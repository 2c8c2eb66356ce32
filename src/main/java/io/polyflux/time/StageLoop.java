package io.polyflux.time;

import io.polyflux.checkpoint.Archive;
import io.polyflux.kernel.ArrayKernels;
import io.polyflux.parallel.Workers;
import io.polyflux.patch.Halo;
import io.polyflux.patch.Partition;
import io.polyflux.patch.PatchGraph;
import io.polyflux.patch.PatchTable;
import io.polyflux.physics.CellKernels;
import io.polyflux.physics.Forces;
import io.polyflux.scheme.Discretisation;
import io.polyflux.scheme.PatchRates;
import io.polyflux.scheme.Scheme;
import io.polyflux.scheme.Stage;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;

/**
 * Runs one stage over all patches in parallel. Where a new average is not physical, that cell drops to first order and
 * the patches around it are computed again; the old state is untouched, so nothing is clipped and nothing is lost.
 */
final class StageLoop {
    /** Each round can only push a failure on to the next cell; one that travels this far needs a smaller step. */
    private static final int MOST_REPAIR_ROUNDS = 8;

    private final Partition partition;
    private final ArrayKernels arrays;
    private final CellKernels system;
    private final Supply supply;
    private final Scheme scheme;
    private final int firstModeRow;
    private final int unknowns;
    private final List<Scheme.Evaluator> evaluators;
    private final List<LocalSteps> localSteps;
    private final List<GrowthLimit> growth;
    private final Halo halo;
    private final Overlap advancing;
    private final Overlap limiting;
    private final PatchTable flows;
    private final Verdict verdict;
    private final Report[] reports;
    private final BitSet firstOrder = new BitSet();
    private BitSet firstOrderAnyway = new BitSet();
    private long repairs;
    private Forces.Span span;
    private double plannedStep;
    private double localSweep;
    private double[] localShares = {};
    private Graph<Integer, DefaultWeightedEdge> patchGraph;

    /** What one patch found. */
    private static final class Report {
        Optional<RuntimeException> thrown = Optional.empty();
        double sweep;
        int fastestPosition;
        boolean admissible;
    }

    /**
     * What a stage found on all ranks. Positions are those in the whole.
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

    StageLoop(Scheme scheme, Supply supply, Halo halo, Workers workers) {
        this.halo = halo;
        this.supply = supply;
        Discretisation discretisation = scheme.discretisation();
        partition = discretisation.partition();
        arrays = discretisation.kernels().arrays();
        system = discretisation.equations().cellKernels(discretisation.kernels());
        this.scheme = scheme;
        firstModeRow = discretisation.conservedCount();
        unknowns = discretisation.equations().unknownCount();
        evaluators = workers.map(workers.count(), worker -> scheme.newEvaluator());
        localSteps = evaluators.stream().map(LocalSteps::new).toList();
        growth = evaluators.stream()
                .map(evaluator -> new GrowthLimit(discretisation))
                .toList();
        // A limiter reads only its neighbours' means, and changes only the higher modes.
        int modesBeforeLimiting = scheme.limited().isPresent() ? 1 : Integer.MAX_VALUE;
        advancing = new Overlap(scheme, halo, workers, discretisation::evolves, modesBeforeLimiting);
        limiting = new Overlap(scheme, halo, workers, row -> row >= firstModeRow, Integer.MAX_VALUE);
        verdict = new Verdict(partition.ranks());
        reports = new Report[partition.patchCount()];
        Arrays.setAll(reports, patch -> new Report());
        flows = discretisation.boundaries().newTable(partition);
    }

    /** From now on, each cell's step is longer than the stage's as its stable step is longer than this one. */
    void stepLocally(double stableStep, double[] shares) {
        localShares = shares;
        localSweep = 2 / stableStep;
    }

    /** Tells the step of forward Euler that the next stages stand for. */
    void plan(double eulerStep) {
        plannedStep = eulerStep;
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
        Workers.Body advance = (worker, patch) -> {
            try {
                advance(worker, patch, stage, row, states, next);
                reports[patch].thrown = Optional.empty();
            } catch (RuntimeException e) {
                // Other ranks are waiting for this one, so the verdict is where all of them throw.
                reports[patch].thrown = Optional.of(e);
            }
        };
        int[] due = halo.innerPatches();
        for (int round = 0; ; round++) {
            advancing.over(halo.borderPatches(), due, advance, next);
            Outcome outcome = outcome(next);
            if (outcome.failedPosition() < 0 && scheme.limited().isPresent()) {
                limiting.overAll((worker, patch) -> evaluators.get(worker).limit(patch, next), next);
            }
            if (outcome.failedPosition() < 0 || round == MOST_REPAIR_ROUNDS) {
                return outcome;
            }
            int before = firstOrder.cardinality();
            BitSet affected = dropFailedCellsToFirstOrder(next);
            long dropped = partition.ranks().sum(firstOrder.cardinality() - before);
            if (dropped == 0) {
                return outcome;
            }
            repairs += scheme.order() > 1 ? dropped : 0;
            // Border patches are computed again in any case.
            halo.addMarks(firstOrder);
            due = Arrays.stream(halo.innerPatches()).filter(affected::get).toArray();
        }
    }

    private void advance(int worker, int patch, Stage stage, Tableau.Row row, double[][][] states, double[][] next) {
        PatchRates rates = evaluators.get(worker).rates(patch, stage);
        int start = partition.start(patch);
        int end = partition.end(patch);
        if (localSweep > 0) {
            localSteps.get(worker).scale(patch, rates, end - start, localSweep, localShares, start);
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

        if (stage.step() > 0) {
            limitGrowth(growth.get(worker), rates.sweep(), stage, row, next, patch);
        }

        Report report = reports[patch];
        int fastest = ArrayKernels.indexOfLargest(rates.sweep(), end - start);
        System.arraycopy(rates.flows(), 0, flows.row(patch), 0, rates.flows().length);
        report.sweep = rates.sweep()[fastest];
        report.fastestPosition = start + fastest;
        report.admissible = system.firstInadmissible(next, start, end) == end;
    }

    /** A step that is too long may leap to a state where nothing grows, so the state that it starts from counts too. */
    private void limitGrowth(
            GrowthLimit limit, double[] sweep, Stage stage, Tableau.Row row, double[][] next, int patch) {
        int start = partition.start(patch);
        int end = partition.end(patch);
        if (row.isFirst()) {
            limit.raise(sweep, stage.state(), start, end, stage.time(), plannedStep);
        }
        limit.raise(sweep, next, start, end, stage.time() + stage.lead(), plannedStep);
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

    long repairs() {
        return repairs;
    }

    void carry(Archive archive) {
        repairs = archive.count("repairs", repairs);
    }

    /** The tallies' rates in the last stage, each in its column. All ranks ask together. */
    PatchTable flows() {
        flows.collect();
        return flows;
    }

    private Outcome outcome(double[][] next) {
        Report fastest = reports[0];
        int failed = -1;
        int threw = 0;
        for (int patch = 0; patch < reports.length; patch++) {
            Report report = reports[patch];
            if (reports[threw].thrown.isEmpty()) {
                threw = patch;
            }
            if (report.sweep > fastest.sweep) {
                fastest = report;
            }
            if (!report.admissible && failed < 0 && report.thrown.isEmpty()) {
                failed = system.firstInadmissible(next, partition.start(patch), partition.end(patch));
            }
        }
        verdict.offerSignals(
                fastest.sweep,
                partition.wholePosition(fastest.fastestPosition),
                failed < 0 ? -1 : partition.wholePosition(failed));
        verdict.offerThrown(reports[threw].thrown, partition.wholePosition(partition.start(threw)));
        supply.offerTo(verdict);
        verdict.reach();
        return supply.limit(
                new Outcome(2 / verdict.sweep(), verdict.fastestPosition(), verdict.failedPosition()), verdict);
    }

    /** Returns the patches that read a cell which has newly dropped. */
    private BitSet dropFailedCellsToFirstOrder(double[][] next) {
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
        return due;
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
