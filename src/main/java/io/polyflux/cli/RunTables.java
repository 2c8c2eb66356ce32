package io.polyflux.cli;

import io.polyflux.casefile.Case;
import io.polyflux.casefile.Gauge;
import io.polyflux.checkpoint.Archive;
import io.polyflux.output.BudgetTable;
import io.polyflux.output.FileNames;
import io.polyflux.output.GaugeTable;
import io.polyflux.output.OutputFolder;
import io.polyflux.simulation.Body;
import io.polyflux.simulation.Budget;
import io.polyflux.simulation.Problem;
import io.polyflux.simulation.Simulation;
import io.polyflux.time.Residual;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The tables that grow during a run. Every rank helps to measure, and the first alone writes. */
final class RunTables implements AutoCloseable {
    private final Case setup;
    private final Problem problem;
    private final Simulation simulation;
    private final OutputFolder folder;
    private final List<GaugeTable> tables = new ArrayList<>();
    private final Optional<BudgetTable> budget;

    /** Each body's load after the last step, from which all its columns read. */
    private final Map<Body, Map<String, Double>> loads = new HashMap<>();

    RunTables(Case setup, Simulation simulation, OutputFolder folder) {
        this.setup = setup;
        this.simulation = simulation;
        this.folder = folder;
        problem = setup.problem();
        boolean writes = simulation.ranks().isFirst();
        if (writes) {
            add(FileNames.GAUGES, gaugeColumns());
        }
        budget = presentBudget().filter(sample -> writes).map(sample -> new BudgetTable(folder, sample));
        if (writes) {
            add(FileNames.DISCHARGE, dischargeColumns());
            addLoads();
            simulation.residual().ifPresent(this::addResiduals);
        }
    }

    /** Takes the readings of the start, or of a step. */
    void observe() {
        loads.replaceAll((body, before) -> simulation.loadOn(body).named());
        for (GaugeTable table : tables) {
            table.observe(simulation.time(), simulation.steps());
        }
    }

    /** Brings the files up to a frame, and adds its row of the budget. */
    void addFrame() {
        tables.forEach(GaugeTable::flush);
        presentBudget().ifPresent(now -> budget.ifPresent(table -> table.add(simulation.time(), now)));
    }

    void carry(Archive archive) {
        tables.forEach(table -> table.carry(archive));
    }

    @Override
    public void close() {
        tables.forEach(GaugeTable::close);
        budget.ifPresent(BudgetTable::close);
    }

    private Optional<Budget> presentBudget() {
        return setup.isWater() ? Optional.of(simulation.budget()) : Optional.empty();
    }

    private List<GaugeTable.Column> gaugeColumns() {
        List<GaugeTable.Column> columns = new ArrayList<>();
        for (Gauge gauge : setup.gauges()) {
            for (String component : problem.equations().components()) {
                columns.add(new GaugeTable.Column(
                        gauge.name() + "." + component, simulation.readings().probe(component, gauge.cell())));
            }
        }
        return columns;
    }

    private List<GaugeTable.Column> dischargeColumns() {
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
    private void addLoads() {
        List<GaugeTable.Column> columns = new ArrayList<>();
        for (Body body : problem.bodies()) {
            loads.put(body, simulation.loadOn(body).named());
            for (String key : loads.get(body).keySet()) {
                columns.add(new GaugeTable.Column(
                        body.name() + "." + key, () -> loads.get(body).get(key)));
            }
        }
        if (setup.numerics().stepsLocally() && !columns.isEmpty()) {
            tables.add(GaugeTable.bySteps(folder, FileNames.FORCES, columns));
        } else {
            add(FileNames.FORCES, columns);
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
    private void add(String fileName, List<GaugeTable.Column> columns) {
        if (!columns.isEmpty()) {
            tables.add(
                    new GaugeTable(folder, fileName, columns, setup.schedule().gaugeEvery()));
        }
    }
}
