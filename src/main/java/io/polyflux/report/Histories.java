package io.polyflux.report;

import io.polyflux.picture.Curve;
import io.polyflux.picture.Plot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Plots of the tables that grow as a run goes on, against their first column: the time, or the step. */
record Histories(RunNotes run) {
    private static final String VOLUME = "volume";
    private static final String RESIDUAL = "residual";

    private record History(String along, Map<String, Trace> traces) {
        List<NamedPlot> plots(String name, String title, String label, Plot.Scales scales) {
            List<Curve> curves = traces.entrySet().stream()
                    .map(entry -> entry.getValue().curve(entry.getKey(), Curve.Style.LINE))
                    .toList();
            return NamedPlot.split(name, new Plot(title, along, label, scales, curves));
        }

        /** Takes one column out, as a history of its own. */
        History remove(String heading) {
            Trace trace = traces.remove(heading);
            return new History(along, trace == null ? Map.of() : Map.of("", trace));
        }
    }

    List<NamedPlot> gauges(Path file) {
        History history = read(file);
        history.traces.keySet().removeIf(heading -> run.isWater() && heading.endsWith("." + FrameLayers.BED));
        return byVariable(history, "gauges", run.units()::label);
    }

    List<NamedPlot> discharge(Path file) {
        return byVariable(
                read(file),
                "discharge",
                variable -> run.units().label(variable, variable.equals(VOLUME) ? VOLUME : "flow"));
    }

    List<NamedPlot> forces(Path file) {
        return byVariable(read(file), "forces", run.units()::label);
    }

    List<NamedPlot> residuals(Path file) {
        return read(file).plots("residuals", "residuals", "relative residual", Plot.Scales.LOG_Y);
    }

    /** The terms that are never anything but zero, such as those of walls, are left out. */
    List<NamedPlot> budget(Path file) {
        History gains = read(file);
        History volume = gains.remove(VOLUME);
        History residual = gains.remove(RESIDUAL);
        gains.traces.values().removeIf(Trace::isAllZero);
        String label = run.units().label(VOLUME);
        return Stream.of(
                        volume.plots("budget-volume", "water in the mesh", label, Plot.Scales.LINEAR),
                        gains.plots("budget-gains", "water gained since the start", label, Plot.Scales.LINEAR),
                        residual.plots("budget-residual", "water not accounted for", label, Plot.Scales.LINEAR))
                .flatMap(List::stream)
                .toList();
    }

    private History read(Path file) {
        Map<String, Trace> traces = new LinkedHashMap<>();
        String first = ResultTable.read(file, row -> row.addTo(traces, 0)).stream()
                .findFirst()
                .orElse("time");
        return new History(run.units().label(first), traces);
    }

    /** The headings are NAME.variable; each variable gets a plot of all names. */
    private static List<NamedPlot> byVariable(History history, String table, UnaryOperator<String> label) {
        Map<String, History> variables = new LinkedHashMap<>();
        history.traces.forEach((heading, trace) -> {
            int dot = heading.lastIndexOf('.');
            variables
                    .computeIfAbsent(
                            heading.substring(dot + 1), variable -> new History(history.along, new LinkedHashMap<>()))
                    .traces
                    .put(heading.substring(0, Math.max(0, dot)), trace);
        });
        List<NamedPlot> plots = new ArrayList<>();
        variables.forEach((variable, named) -> plots.addAll(named.plots(
                table + "-" + variable,
                table.equals(variable) ? table : table + ": " + variable,
                label.apply(variable),
                Plot.Scales.LINEAR)));
        return plots;
    }
}
