package io.polyflux.report;

import io.polyflux.picture.Curve;
import io.polyflux.picture.Plot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Plots of the tables that grow as a run goes on. */
record Histories(RunNotes run) {
    private static final String VOLUME = "volume";
    private static final String RESIDUAL = "residual";

    List<NamedPlot> gauges(Path file) {
        Map<String, Trace> traces = ResultTable.traces(file, "time");
        traces.keySet().removeIf(heading -> run.isWater() && heading.endsWith(".bed"));
        return byVariable(traces, "gauges", run.units()::label);
    }

    List<NamedPlot> discharge(Path file) {
        return byVariable(
                ResultTable.traces(file, "time"),
                "discharge",
                variable -> run.units().label(variable, variable.equals(VOLUME) ? VOLUME : "flow"));
    }

    List<NamedPlot> forces(Path file) {
        Map<String, Trace> traces = ResultTable.traces(file, run.isSteady() ? "step" : "time");
        traces.remove("time");
        return byVariable(traces, "forces", run.units()::label);
    }

    List<NamedPlot> residuals(Path file) {
        return NamedPlot.split(
                "residuals",
                new Plot(
                        "residuals",
                        "step",
                        "relative residual",
                        Plot.Scales.LOG_Y,
                        curves(ResultTable.traces(file, "step"))));
    }

    /** The terms that are never anything but zero, such as those of walls, are left out. */
    List<NamedPlot> budget(Path file) {
        Map<String, Trace> gains = ResultTable.traces(file, "time");
        List<NamedPlot> plots = new ArrayList<>();
        Optional<Trace> volume = Optional.ofNullable(gains.remove(VOLUME));
        Optional<Trace> residual = Optional.ofNullable(gains.remove(RESIDUAL));
        gains.values().removeIf(Trace::isAllZero);
        volume.ifPresent(trace -> plots.addAll(volumes(VOLUME, "water in the mesh", Map.of("", trace))));
        plots.addAll(volumes("gains", "water gained since the start", gains));
        residual.ifPresent(trace -> plots.addAll(volumes(RESIDUAL, "water not accounted for", Map.of("", trace))));
        return plots;
    }

    private List<NamedPlot> volumes(String name, String title, Map<String, Trace> traces) {
        return NamedPlot.split(
                "budget-" + name,
                new Plot(title, run.timeLabel(), run.units().label(VOLUME), Plot.Scales.LINEAR, curves(traces)));
    }

    /** The headings are NAME.variable; each variable gets a plot of all names. */
    private List<NamedPlot> byVariable(Map<String, Trace> traces, String table, UnaryOperator<String> label) {
        Map<String, Map<String, Trace>> variables = new LinkedHashMap<>();
        traces.forEach((heading, trace) -> {
            int dot = heading.lastIndexOf('.');
            variables
                    .computeIfAbsent(heading.substring(dot + 1), variable -> new LinkedHashMap<>())
                    .put(heading.substring(0, Math.max(0, dot)), trace);
        });
        List<NamedPlot> plots = new ArrayList<>();
        variables.forEach((variable, named) -> plots.addAll(NamedPlot.split(
                table + "-" + variable,
                new Plot(
                        table.equals(variable) ? table : table + ": " + variable,
                        run.timeLabel(),
                        label.apply(variable),
                        Plot.Scales.LINEAR,
                        curves(named)))));
        return plots;
    }

    private static List<Curve> curves(Map<String, Trace> traces) {
        return traces.entrySet().stream()
                .map(entry -> entry.getValue().curve(entry.getKey(), Curve.Style.LINE))
                .toList();
    }
}
