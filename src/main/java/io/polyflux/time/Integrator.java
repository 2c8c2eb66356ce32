package io.polyflux.time;

import io.polyflux.checkpoint.Archive;
import io.polyflux.error.BreakdownException;
import io.polyflux.error.InputException;
import io.polyflux.field.Drivers;
import io.polyflux.parallel.Workers;
import io.polyflux.patch.Halo;
import io.polyflux.patch.Partition;
import io.polyflux.physics.CellAverages;
import io.polyflux.scheme.Discretisation;
import io.polyflux.scheme.Scheme;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Advances a state in time, and chooses each step.
 *
 * <p>The step comes from the signal speeds that the faces reported in the step before, which costs no pass of its own
 * and takes in the boundary data. A step that turns out too long for its own signals, or that leaves a cell
 * unphysical even at first order, is taken again, shorter.
 */
public final class Integrator {
    /** Signals may speed up by this factor from one step to the next before the step is taken again. */
    private static final double SURPRISE = 1.1;

    private static final int MOST_ATTEMPTS = 60;
    private static final int DEEPEST_CUT = 8;

    /** While nothing moves at all, this many steps lead to the target. */
    private static final int STEPS_AT_STANDSTILL = 1000;

    /** After a stepper has needed its fallback, it will again: so that takes this many steps. */
    private static final int FALLBACK_STEPS = 20;

    private final Discretisation discretisation;
    private final Optional<boolean[]> limited;
    private final Supply supply;
    private final StageLoop loop;
    private final StepperKind stepper;
    private final double cfl;
    private final boolean localSteps;
    private final Optional<Residual> residual;
    private final double[][][] states;
    private final double[] stageTimes;
    private final Flows flows;
    private final CellAverages averages;
    private final StepWatch watch = new StepWatch();
    private final Workers workers;
    private final boolean hasSource;
    private Optional<Foresight> foresight = Optional.empty();
    private Optional<StepShares> shares = Optional.empty();
    private double[] localShares = {};
    private StageLoop.Outcome limit;
    private double time;
    private long steps;
    private long retries;
    private double standstillStep;
    private long fallbackUntil;

    /** The cell that last had the present step halved, or -1. */
    private int spoiler = -1;

    /** Starts at time zero from {@code initial}, which it goes on to overwrite. */
    public Integrator(
            Scheme scheme,
            StepperKind stepper,
            double cfl,
            Optional<Steady> steady,
            double[][] initial,
            Halo halo,
            Workers workers) {
        Overlap.fillHalo(scheme, halo, initial);
        this.cfl = cfl;
        this.workers = workers;
        localSteps = steady.filter(Steady::localSteps).isPresent();
        residual = steady.map(aim -> new Residual(scheme.discretisation(), workers));
        discretisation = scheme.discretisation();
        hasSource = discretisation
                .equations()
                .pointKernels(discretisation.kernels())
                .hasSource();
        limited = scheme.limited();
        supply = new Supply(discretisation, stepper.stages(), workers);
        loop = new StageLoop(scheme, supply, halo, workers);
        this.stepper = stepper;
        states = new double[stepper.stages() + 1][][];
        Arrays.setAll(states, index -> index == 0 ? initial : withOwnUnknowns(initial));
        stageTimes = new double[states.length];

        averages = (row, cell) -> states[0][row][discretisation.partition().positionOf(cell)];
        discretisation
                .partition()
                .ranks()
                .together(() -> discretisation.boundaries().start(averages));
        limit = look(0);
        flows = new Flows(discretisation.boundaries(), states.length, loop);
        if (limit.failedPosition() >= 0) {
            String cell = describe(limit.failedPosition());
            throw discretisation
                    .partition()
                    .ranks()
                    .share(0, Optional.of(new InputException("the initial state is not physical in " + cell)));
        }
        if (limited.isPresent()) {
            // That stage of no length has limited the initial state.
            swapFirstWith(1);
        }
    }

    /** A second state, which shares the fixed data. */
    private double[][] withOwnUnknowns(double[][] state) {
        double[][] copy = state.clone();
        Arrays.setAll(copy, row -> discretisation.evolves(row) ? state[row].clone() : state[row]);
        return copy;
    }

    /** Has the cells at these positions do without their polynomials in the steps that follow. */
    public void keepFirstOrder(BitSet positions) {
        loop.keepFirstOrder(positions);
    }

    /** Has the steps follow these data, and the system's own source, through time. All ranks ask together. */
    public void heed(Drivers drivers) {
        foresight = Optional.of(new Foresight(
                drivers,
                discretisation,
                when -> cfl * stepper.stability() * look(when).stableStep()));
    }

    /** Has each cell shorten its local step while its changes alternate. */
    public void dampAlternation() {
        shares = Optional.of(new StepShares(discretisation, workers));
        localShares = shares.get().values();
    }

    /** Takes one step. It never passes {@code target}, and lands on it exactly. */
    public void step(double target) {
        if (watch.hasCollapsed()) {
            throw diagnosis().crawl(spoiler >= 0 ? spoiler : limit.limitingPosition(), watch.describe());
        }
        spoiler = -1;
        double wanted = Double.isFinite(stableStep()) ? stableStep() : stepAtStandstill(target);
        discretisation.faces().setPace(wanted / stepper.stability());
        double unit = localSteps ? wanted : 1;
        if (localSteps) {
            loop.stepLocally(wanted / (cfl * stepper.stability()), localShares);
        }
        double remaining = target - time;
        double foreseen = foresight.isPresent()
                ? foresight
                        .get()
                        .limit(states[0], time, fit(wanted, remaining), target, Double.isInfinite(stableStep()))
                : remaining;
        for (int attempt = 1; ; attempt++) {
            double step = Math.min(fit(wanted, remaining), foreseen);
            // A step without signals may be planned far beyond the target.
            loop.plan(Math.min(wanted, target) / (cfl * stepper.stability()));
            StepperKind method = steps < fallbackUntil ? stepper.fallback() : stepper;
            limit = attempt(method, step);
            boolean tooLong = isTooLong(step, limit);
            if (!tooLong && limit.failedPosition() < 0 && time + step > time) {
                watch.observe(time, step, wanted, target);
                flows.accept(method.stages(), step);
                accept(method.stages(), step == remaining ? target : time + step);
                if (residual.isPresent()) {
                    measureChange(states[method.stages()], step / unit);
                }
                return;
            }
            if (tooLong) {
                // What was too fast may lie late in the step, so its own limit can be far too cautious.
                wanted = Math.max(stableStep(), step / DEEPEST_CUT);
                discretisation.faces().setPace(wanted / stepper.stability());
            } else if (method != method.fallback()) {
                fallbackUntil = steps + FALLBACK_STEPS;
            } else {
                wanted = step / 2;
                spoiler = limit.failedPosition();
            }
            if (attempt == MOST_ATTEMPTS || !(time + wanted > time)) {
                throw breakdown();
            }
            retries++;
        }
    }

    /** Two even steps are better than a whole one and a sliver. */
    private static double fit(double wanted, double remaining) {
        return remaining <= wanted ? remaining : Math.min(wanted, remaining / 2);
    }

    private void measureChange(double[][] before, double length) {
        residual.orElseThrow().update(before, states[0], length, signalSpeed(), localShares);
        if (shares.isPresent()) {
            shares.get().update(before, states[0], residual.get());
        }
    }

    private double signalSpeed() {
        return discretisation.partition().measure(limit.limitingPosition(), discretisation.mesh()::size)
                / limit.stableStep();
    }

    private double stepAtStandstill(double target) {
        double span = Double.isFinite(target) ? target - time : 1;
        // Close frames would otherwise keep the steps short through a whole dry season. A source needs them so.
        standstillStep = Math.max(standstillStep, Math.max(span, hasSource ? 0 : time) / STEPS_AT_STANDSTILL);
        return standstillStep;
    }

    private boolean isTooLong(double step, StageLoop.Outcome outcome) {
        // A local step follows the signals of its own stage.
        return !localSteps && step > Math.max(1, SURPRISE * cfl) * stepper.stability() * outcome.stableStep();
    }

    /** Runs the stages, and returns the outcome of the one that failed, or else of the most restrictive. */
    private StageLoop.Outcome attempt(StepperKind method, double step) {
        limited.ifPresent(marks -> Arrays.fill(marks, false));
        beginStep(time, step);
        StageLoop.Outcome tightest = null;
        for (int index = 0; index < method.stages(); index++) {
            Tableau.Row row = method.tableau().rows().get(index);
            StageLoop.Outcome outcome =
                    loop.run(states, index, row, time + stageTimes[index], step, method.lead() * step);
            if (outcome.failedPosition() >= 0 || isTooLong(step, outcome)) {
                return outcome;
            }
            // Time and the tallies advance by the same weights as the state.
            stageTimes[index + 1] = row.apply(stageTimes, step);
            flows.addStage(index, row);
            supply.endStage(index, row);
            if (tightest == null || outcome.stableStep() < tightest.stableStep()) {
                tightest = outcome;
            }
        }
        return tightest;
    }

    private void beginStep(double from, double step) {
        discretisation.partition().ranks().together(() -> {
            supply.beginStep(from, step);
            discretisation.boundaries().beginStep(averages, from, from + step);
        });
    }

    private void accept(int last, double newTime) {
        swapFirstWith(last);
        supply.acceptStep(last);
        time = newTime;
        steps++;
    }

    private void swapFirstWith(int index) {
        double[][] old = states[0];
        states[0] = states[index];
        states[index] = old;
    }

    private BreakdownException breakdown() {
        return limit.failedPosition() >= 0
                ? diagnosis().unphysical(limit.failedPosition())
                : diagnosis().standstill(limit.limitingPosition());
    }

    private Diagnosis diagnosis() {
        return new Diagnosis(discretisation, time, averages);
    }

    private String describe(int wholePosition) {
        Partition partition = discretisation.partition();
        return partition.ask(wholePosition, position -> partition.mesh().describe(partition.cellAt(position)));
    }

    /** Has the boundaries, which still hold what they saw before the last step, see the present state. */
    public void refreshBoundaries() {
        beginStep(time, 0);
    }

    /** Passes all that the next step depends on through a checkpoint, but for a method's own rows of the state. */
    public void carry(Archive archive) {
        Partition partition = discretisation.partition();
        time = archive.number("time", time);
        steps = archive.count("steps", steps);
        retries = archive.count("retries", retries);
        standstillStep = archive.number("step.at_standstill", standstillStep);
        fallbackUntil = archive.count("step.fallback_until", fallbackUntil);
        long limitingCell = (long) partition.measure(limit.limitingPosition(), partition.mesh()::wholeCell);
        limit = limit.limitedTo(archive.number("step.stable", limit.stableStep()), partition.locate((int)
                archive.count("step.limiting_cell", limitingCell)));
        for (int row = 0; row < discretisation.equations().unknownCount(); row++) {
            partition.carry(archive, "average." + row, states[0][row]);
        }
        loop.carry(archive);
        watch.carry(archive);
        flows.carry(archive);
        supply.carry(archive);
        residual.ifPresent(present -> present.carry(archive));
        shares.ifPresent(present -> present.carry(archive));
    }

    /** Once the whole state has passed through a checkpoint: measures what that lacks. */
    public void complete(Archive archive) {
        if (flows.lacksSides(archive)) {
            look(time);
            flows.measureSides();
        }
    }

    /** A stage of no length, which shows what the present state would do with the data of some time. */
    private StageLoop.Outcome look(double when) {
        beginStep(when, 0);
        return loop.run(states, 0, stepper.tableau().rows().get(0), when, 0, 0);
    }

    /** The current state, which the next step overwrites. */
    public double[][] state() {
        return states[0];
    }

    public double time() {
        return time;
    }

    public long steps() {
        return steps;
    }

    /** How many steps were taken again, shorter. */
    public long retries() {
        return retries;
    }

    /** Present in a steady run. */
    public Optional<Residual> residual() {
        return residual;
    }

    /** How often a cell has dropped to first order for a stage. */
    public long repairs() {
        return loop.repairs();
    }

    public StepWatch watch() {
        return watch;
    }

    /** What has passed the boundaries and the other tallied sides. */
    public Flows flows() {
        return flows;
    }

    /** The mass that each of the equations' sources has added so far. */
    public double[] supplied() {
        return supply.totals();
    }

    /** The energy that came with all of that. */
    public double suppliedEnergy() {
        return supply.totalEnergy();
    }

    /** The next step, unless a target is nearer; infinite while nothing moves. */
    public double stableStep() {
        return cfl * stepper.stability() * limit.stableStep();
    }

    /** In the whole. */
    public int limitingPosition() {
        return limit.limitingPosition();
    }
}
