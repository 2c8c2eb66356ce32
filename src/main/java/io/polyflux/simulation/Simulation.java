package io.polyflux.simulation;

import io.polyflux.checkpoint.Archive;
import io.polyflux.checkpoint.CellExchange;
import io.polyflux.field.Field;
import io.polyflux.flux.Boundaries;
import io.polyflux.flux.FaceScheme;
import io.polyflux.kernel.Kernels;
import io.polyflux.mesh.Mesh;
import io.polyflux.parallel.Ranks;
import io.polyflux.parallel.Workers;
import io.polyflux.patch.Halo;
import io.polyflux.patch.Partition;
import io.polyflux.patch.Share;
import io.polyflux.patch.SharedCells;
import io.polyflux.patch.Spread;
import io.polyflux.physics.Energy;
import io.polyflux.physics.Equations;
import io.polyflux.scheme.Discretisation;
import io.polyflux.scheme.Limiter;
import io.polyflux.scheme.Safeguards;
import io.polyflux.scheme.Scheme;
import io.polyflux.time.Flows;
import io.polyflux.time.Integrator;
import io.polyflux.time.Residual;
import io.polyflux.time.Steady;
import io.polyflux.time.StepWatch;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A problem on its way through time. Results do not depend on the number of threads or ranks, nor on the kind of
 * kernels. Ranks make the same calls in the same order: building, stepping and every total take all of them.
 */
public final class Simulation implements AutoCloseable {
    private final Workers workers;
    private final Discretisation discretisation;
    private final Scheme scheme;
    private final Integrator integrator;
    private final Spread spread;
    private final MassAccount mass;
    private final Readings readings;
    private final Optional<Watch> watch;

    private final boolean marksLimited;
    private final boolean needsScales;
    private final Optional<Steady> steady;
    private final Map<Body, Integer> firstTallies = new HashMap<>();
    private final Optional<CompoundShocks> shocks;
    private final OpenCells openCells;
    private final boolean levelsOpenCells;
    private final BitSet firstOrder = new BitSet();
    private Optional<Maxima> maxima = Optional.empty();

    public Simulation(Problem problem, Numerics numerics, int threads) {
        this(problem, numerics, threads, Kernels.best());
    }

    public Simulation(Problem problem, Numerics numerics, int threads, Kernels kernels) {
        this(problem, numerics, threads, kernels, numerics::partition, new int[0], Safeguards.ON);
    }

    Simulation(Problem problem, Numerics numerics, Safeguards safeguards) {
        this(problem, numerics, 1, Kernels.best(), numerics::partition, new int[0], safeguards);
    }

    /**
     * One rank's part of a problem, set on the mesh of its share. If a share is too narrow for the method, all ranks
     * throw a BeyondPartException.
     *
     * @param probed the cells that this rank will {@link Readings#probe}
     */
    public Simulation(Problem problem, Numerics numerics, int threads, Share share, int[] probed) {
        this(problem, numerics, threads, Kernels.best(), mesh -> new Partition(mesh, share), probed, Safeguards.ON);
    }

    private Simulation(
            Problem problem,
            Numerics numerics,
            int threads,
            Kernels kernels,
            Function<Mesh, Partition> layOut,
            int[] probed,
            Safeguards safeguards) {
        Mesh mesh = numerics.geometry(problem);
        marksLimited = numerics.method() == Method.DG;
        problem.bodies().forEach(body -> firstTallies.put(body, problem.firstTallyOf(body)));
        Equations equations = numerics.adapt(problem.equations()).forOneRun();
        Partition partition = layOut.apply(mesh);
        Boundaries boundaries =
                new Boundaries(mesh, numerics.boundaries(problem, equations, partition), problem.allTallies());
        needsScales = numerics.needsScales() || equations.pointKernels(kernels).hasSource();
        FaceScheme faces = new FaceScheme(equations, numerics.flux(), numerics.fluxOptions());
        // Cells that take steps of their own are at no common time, so no budget holds for them.
        Optional<Energy> energy = numerics.stepsLocally() ? Optional.empty() : equations.energy();
        discretisation = new Discretisation(partition, equations, boundaries, faces, kernels, energy);
        workers = new Workers(Math.min(threads, discretisation.partition().patchCount()));
        scheme = ranks().patiently(() -> numerics.scheme(discretisation, workers, safeguards));
        double[][] initial = ranks().patiently(() -> scheme.initialState(problem.initial(), workers));
        shocks = ranks().patiently(() -> equations
                .inflection()
                .filter(inflects -> numerics.limiter() != Limiter.NONE)
                .map(inflects -> new CompoundShocks(discretisation, inflects)));
        openCells = ranks().patiently(() -> new OpenCells(discretisation));
        levelsOpenCells = numerics.levelsOpenCells();
        BitSet read = HaloCells.readBy(scheme);
        read.or(openCells.positionsRead());
        shocks.ifPresent(found -> read.or(found.positionsRead()));
        Arrays.stream(probed).map(partition()::positionOf).forEach(read::set);
        Halo halo = new Halo(partition(), read);
        spread = new Spread(partition());
        equations.observe(initial, spread);
        energy.ifPresent(measure -> measure.chooseRest(new CellSurvey(discretisation, initial)));
        integrator =
                new Integrator(scheme, numerics.stepper(), numerics.cfl(), numerics.steady(), initial, halo, workers);
        openCells.mark(integrator.state());
        if (numerics.stepsLocally() && numerics.limiter() == Limiter.NONLINEAR_WEIGHTS) {
            integrator.dampAlternation();
        }
        if (numerics.steady().isEmpty()) {
            integrator.heed(problem.drivers());
        }
        steady = numerics.steady();
        readings = new Readings(problem.equations().quantities(), scheme, integrator, halo, workers);
        mass = new MassAccount(discretisation, integrator);
        watch = energy.map(measure -> new Watch(
                integrator,
                new EnergyWatch(
                        discretisation, integrator, new EnergyGauge(measure, scheme, integrator, workers), numerics),
                new OutletWatch(discretisation, integrator, problem.boundaries())));
    }

    /** Has the JVM start compiling the kernels in the background, so that this overlaps reading the mesh. */
    public static void warmUp(Class<? extends Equations> system, Numerics numerics) {
        WarmUp.start(system, numerics);
    }

    /** Takes one step. It never passes {@code target}, which may be infinite, and lands on it exactly. */
    public void step(double target) {
        if (target > time()) {
            if (needsScales) {
                discretisation.equations().observe(integrator.state(), spread);
            }
            firstOrder.clear();
            if (shocks.isPresent()) {
                firstOrder.or(shocks.get().find(integrator.state(), spread));
            }
            if (levelsOpenCells) {
                firstOrder.or(openCells.entered());
            }
            integrator.keepFirstOrder(firstOrder);
            integrator.step(target);
            openCells.mark(integrator.state());
            maxima.ifPresent(Maxima::update);
            watch.ifPresent(Watch::afterStep);
        }
    }

    /** For shallow water: the maxima from now on, which every step keeps up to date. */
    public Maxima trackMaxima(double wetDepth) {
        maxima = Optional.of(new Maxima(discretisation, integrator, workers, wetDepth));
        return maxima.get();
    }

    /** Makes the polynomials next to boundaries depend on the present state alone, however it was reached. */
    public void refreshBoundaries() {
        integrator.refreshBoundaries();
    }

    /** Passes the state through a checkpoint. Maxima are left to whoever tracks them. */
    public void carry(Archive archive) {
        integrator.carry(archive);
        scheme.carry(archive, integrator.state());
        if (!mass.isConserved()) {
            discretisation.equations().noteMassMade();
        }
        discretisation.equations().carry(archive);
        mass.carry(archive);
        watch.ifPresent(present -> present.carry(archive));
        openCells.mark(integrator.state());
        integrator.complete(archive);
    }

    /** How the values of this process's cells get into a checkpoint and out of it. */
    public CellExchange cellExchange() {
        return ranks().isAlone() ? new CellExchange.Whole(mesh().cellCount()) : new SharedCells(partition());
    }

    public void advanceTo(double target) {
        while (time() < target) {
            step(target);
        }
    }

    public double time() {
        return integrator.time();
    }

    public long steps() {
        return integrator.steps();
    }

    /** How many steps were taken again, shorter. */
    public long retries() {
        return integrator.retries();
    }

    /** How often a cell has dropped to first order for a stage, to stay physical. */
    public long repairs() {
        return integrator.repairs();
    }

    /** What stops the run if its step collapses. */
    public StepWatch stepWatch() {
        return integrator.watch();
    }

    /** The next step, unless a target is nearer; infinite while nothing moves. */
    public double stableStep() {
        return integrator.stableStep();
    }

    /** Present in a steady run. */
    public Optional<Residual> residual() {
        return integrator.residual();
    }

    /** How many of the orders that a steady run's residual must fall it has, from 0 to 1; 0 in any other run. */
    public double fractionConverged() {
        return steady.map(aim -> Math.min(1, Math.log(residual().orElseThrow().worst()) / Math.log(aim.tolerance())))
                .orElse(0.0);
    }

    public boolean hasConverged() {
        return steady.isPresent()
                && residual().orElseThrow().worst() <= steady.get().tolerance();
    }

    /** The cell that sets {@link #stableStep}. */
    public int limitingCell() {
        return discretisation.partition().cellAt(integrator.limitingPosition());
    }

    /** Names the cell that sets {@link #stableStep} to all ranks. */
    public String describeLimitingCell() {
        return partition()
                .ask(
                        integrator.limitingPosition(),
                        position -> mesh().describe(partition().cellAt(position)));
    }

    /** As the method sees it, which may be with curved cells. */
    public Mesh mesh() {
        return discretisation.mesh();
    }

    public Partition partition() {
        return discretisation.partition();
    }

    public Ranks ranks() {
        return partition().ranks();
    }

    public String kernels() {
        return discretisation.kernels().key();
    }

    /** What a user should know about how the method fits this mesh. */
    public List<String> notes() {
        return scheme.notes();
    }

    public Snapshot snapshot() {
        Optional<boolean[]> limited = scheme.limited()
                .map(boolean[]::clone)
                .or(() -> marksLimited
                        ? Optional.of(new boolean[discretisation.mesh().cellCount()])
                        : Optional.empty());
        return new Snapshot(time(), discretisation, integrator.state(), limited);
    }

    public Readings readings() {
        return readings;
    }

    /** One of {@link Equations#components}, from the cell's average. */
    public double valueAt(String component, int cell) {
        return readings.probe(component, cell).getAsDouble();
    }

    public ErrorNorms error(String component, Field exact) {
        return readings.error(readings.component(component), exact);
    }

    /** What has passed each of the problem's boundaries, and then each of its tallies. */
    public Flows flows() {
        return integrator.flows();
    }

    /** The load on one of the problem's bodies. */
    public Load loadOn(Body body) {
        return body.load(flows(), firstTallies.get(body));
    }

    /** Present if the system has an energy, and all cells take the same steps. */
    public Optional<Watch> watch() {
        return watch;
    }

    /** What the {@link #watch} has to say of the run so far. All ranks ask together. */
    public List<String> warnings() {
        return watch.map(Watch::warnings).orElse(List.of());
    }

    /** The part of {@link #loadOn} that one side of a body bears: its x and y. */
    public double[] forceOn(Body body, int side) {
        return body.forceOn(side, flows(), firstTallies.get(body));
    }

    public Budget budget() {
        return mass.budget();
    }

    /** The relative mass that neither boundaries nor sources account for; not a number if mass is not conserved. */
    public double massError() {
        return mass.isConserved() && steady.filter(Steady::localSteps).isEmpty() ? mass.relativeError() : Double.NaN;
    }

    @Override
    public void close() {
        workers.close();
    }
}
