package io.polyflux.cli;

import io.polyflux.casefile.Case;
import io.polyflux.casefile.Gauge;
import io.polyflux.checkpoint.Archive;
import io.polyflux.output.BudgetTable;
import io.polyflux.output.Detail;
import io.polyflux.output.FileNames;
import io.polyflux.output.FrameSeries;
import io.polyflux.output.GaugeTable;
import io.polyflux.output.LineTable;
import io.polyflux.output.OutputFolder;
import io.polyflux.output.PressureTable;
import io.polyflux.physics.Quantity;
import io.polyflux.simulation.Body;
import io.polyflux.simulation.Budget;
import io.polyflux.simulation.Maxima;
import io.polyflux.simulation.PointSampler;
import io.polyflux.simulation.Problem;
import io.polyflux.simulation.Simulation;
import io.polyflux.time.Residual;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Records a run's frames, gauges and maxima in its folder. Every rank has one, and the first keeps the tables. */
final class Recorder implements RunLoop.Observer, AutoCloseable {
    private final Simulation simulation;
    private final OutputFolder folder;
    private final Problem problem;
    private final List<Quantity> quantities;
    private final Case setup;
    private final Optional<PointSampler> sampler;
    private final FrameSeries frames;
    private final List<GaugeTable> tables = new ArrayList<>();
    private final Optional<BudgetTable> budget;
    private final Optional<Maxima> maxima;
    private final Stopwatch writing = new Stopwatch();
    private long stepOfLastFrame = -1;

    Recorder(Case setup, Simulation simulation, OutputFolder folder) {
        this.setup = setup;
        this.simulation = simulation;
        this.folder = folder;
        quantities = setup.problem().equations().quantities();
        boolean keepsTables = simulation.ranks().isFirst();
        if (keepsTables) {
            addTable(setup, folder, FileNames.GAUGES, gaugeColumns(setup));
        }
        budget = presentBudget().filter(sample -> keepsTables).map(sample -> new BudgetTable(folder, sample));
        sampler = setup.detail() == Detail.POLYNOMIAL ? Optional.of(simulation.sampler()) : Optional.empty();
        frames = new FrameSeries(folder, simulation, sampler, setup.maps().gis());
        maxima = setup.maps().wetDepth().map(simulation::trackMaxima);
        problem = setup.problem();
        if (keepsTables) {
            addTable(setup, folder, FileNames.DISCHARGE, dischargeColumns(problem));
            addLoads(setup);
            simulation.residual().ifPresent(this::addResiduals);
        }
    }

    private Optional<Budget> presentBudget() {
        return setup.isWater() ? Optional.of(simulation.budget()) : Optional.empty();
    }

    private List<GaugeTable.Column> gaugeColumns(Case setup) {
        List<GaugeTable.Column> columns = new ArrayList<>();
        for (Gauge gauge : setup.gauges()) {
            for (String component : setup.problem().equations().components()) {
                columns.add(new GaugeTable.Column(
                        gauge.name() + "." + component, simulation.probe(component, gauge.cell())));
            }
        }
        return columns;
    }

    private List<GaugeTable.Column> dischargeColumns(Problem problem) {
        List<GaugeTable.Column> columns = new ArrayList<>();
        for (int k = 0; k < problem.tallies().size(); k++) {
            String name = problem.tallies().get(k).name();
            int tally = problem.boundaries().size() + k;
            columns.add(new GaugeTable.Column(
                    name + ".discharge", () -> simulation.flows().rate(tally)));
            columns.add(new GaugeTable.Column(
                    name + ".volume", () -> simulation.flows().total(tally)));
        }
        return columns;
    }

    /** With local steps, time means little, so the rows go by steps. */
    private void addLoads(Case setup) {
        List<GaugeTable.Column> columns = new ArrayList<>();
        for (Body body : problem.bodies()) {
            for (String key : simulation.loadOn(body).named().keySet()) {
                columns.add(new GaugeTable.Column(
                        body.name() + "." + key,
                        () -> simulation.loadOn(body).named().get(key)));
            }
        }
        if (setup.numerics().stepsLocally() && !columns.isEmpty()) {
            tables.add(GaugeTable.bySteps(folder, FileNames.FORCES, columns));
        } else {
            addTable(setup, folder, FileNames.FORCES, columns);
        }
    }

    private void addResiduals(Residual residual) {
        List<String> names = problem.equations().unknownNames();
        List<GaugeTable.Column> columns = IntStream.range(0, names.size())
                .mapToObj(v -> new GaugeTable.Column(names.get(v), () -> residual.of(v)))
                .toList();
        tables.add(GaugeTable.bySteps(folder, FileNames.RESIDUALS, columns));
    }

    /** A table without columns is left out. */
    private void addTable(Case setup, OutputFolder folder, String fileName, List<GaugeTable.Column> columns) {
        if (!columns.isEmpty()) {
            tables.add(
                    new GaugeTable(folder, fileName, columns, setup.schedule().gaugeEvery()));
        }
    }

    @Override
    public void observe(boolean isFrame) {
        writing.start();
        frames.check();
        for (GaugeTable table : tables) {
            table.observe(simulation.time(), simulation.steps());
        }
        if (isFrame) {
            addFrame();
        }
        writing.stop();
    }

    /** Writes the current state if it is not yet a frame, as after a breakdown, and the maxima. Waits for the disk. */
    void finish() {
        writing.start();
        if (stepOfLastFrame != simulation.steps()) {
            addFrame();
        }
        maxima.ifPresent(found -> frames.add(found, simulation.time()));
        PressureTable.write(folder, problem, simulation);
        frames.finish();
        writing.stop();
    }

    /** Writes the present state along the case's lines, if it has any. */
    void writeLines() {
        if (!setup.lines().isEmpty()) {
            LineTable table = new LineTable(simulation, quantities, setup.exact(), sampler);
            setup.lines().forEach(line -> table.add(line.name(), line.points()));
            table.writeTo(folder);
        }
    }

    /** Notes in a checkpoint how far the results have come. */
    void save(Archive archive) {
        carry(archive);
        folder.saveLengths(archive);
    }

    /** Does something in the background, once all results so far are written. */
    void afterwards(Runnable task) {
        writing.start();
        frames.afterwards(task);
        writing.stop();
    }

    /** Goes back to a checkpoint that the simulation has loaded. */
    void load(Archive archive, Consumer<String> warnings) {
        carry(archive);
        simulation.ranks().onFirst(() -> frames.rewind(quantities, warnings));
    }

    private void carry(Archive archive) {
        stepOfLastFrame = archive.count("frames.last_step", stepOfLastFrame);
        frames.carry(archive);
        tables.forEach(table -> table.carry(archive));
        maxima.ifPresent(found -> found.carry(archive));
    }

    /** The time for which output held the run up. */
    double seconds() {
        return writing.seconds();
    }

    @Override
    public void close() {
        try (frames) {
            tables.forEach(GaugeTable::close);
            budget.ifPresent(BudgetTable::close);
        }
    }

    private void addFrame() {
        frames.add(simulation.snapshot());
        tables.forEach(GaugeTable::flush);
        presentBudget().ifPresent(now -> budget.ifPresent(table -> table.add(simulation.time(), now)));
        stepOfLastFrame = simulation.steps();
    }
}
