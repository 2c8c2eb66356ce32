package io.polyflux.report;

import io.polyflux.picture.Curve;
import io.polyflux.picture.Plot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Plots of the last state along lines and along boundaries. */
record Profiles(RunNotes run) {
    private static final String DISTANCE = "distance";
    private static final String EXACT = ".exact";

    /** The rows of one line or boundary, by column. */
    private record Profile(Map<String, List<Double>> columns) {
        double[] get(String heading) {
            return columns.getOrDefault(heading, List.of()).stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
        }

        double span(String heading) {
            DoubleSummaryStatistics range = Arrays.stream(get(heading)).summaryStatistics();
            return range.getMax() - range.getMin();
        }
    }

    List<NamedPlot> lines(Path file) {
        List<NamedPlot> plots = new ArrayList<>();
        read(file, "line").forEach((name, line) -> {
            String along = line.span("y") == 0 ? "x" : line.span("x") == 0 ? "y" : DISTANCE;
            line.columns.keySet().stream()
                    .filter(variable -> !Set.of(DISTANCE, "x", "y").contains(variable) && !variable.endsWith(EXACT))
                    .filter(variable -> !(run.isWater() && variable.equals(FrameLayers.BED)))
                    .forEach(variable -> plots.add(new NamedPlot(
                            "line-" + name + "-" + variable,
                            new Plot(
                                    variable + " along " + name,
                                    run.units().label(along),
                                    run.units().label(variable),
                                    Plot.Scales.LINEAR,
                                    curves(line, line.get(along), variable)))));
        });
        return plots;
    }

    private List<Curve> curves(Profile line, double[] along, String variable) {
        List<Curve> curves =
                new ArrayList<>(List.of(new Curve("computed", along, line.get(variable), Curve.Style.LINE)));
        if (run.isWater() && variable.equals("surface") && line.columns.containsKey(FrameLayers.BED)) {
            curves.add(new Curve(FrameLayers.BED, along, line.get(FrameLayers.BED), Curve.Style.LINE));
        }
        if (line.columns.containsKey(variable + EXACT)) {
            curves.add(new Curve("exact", along, line.get(variable + EXACT), Curve.Style.REFERENCE));
        }
        return curves;
    }

    /** Against x, as for an aerofoil, unless the boundary runs mostly across it. */
    List<NamedPlot> pressure(Path file) {
        List<NamedPlot> plots = new ArrayList<>();
        read(file, "boundary").forEach((name, boundary) -> {
            boolean coefficient = boundary.columns.containsKey("cp");
            String variable = coefficient ? "cp" : "pressure";
            String along = boundary.span("x") >= 0.9 * boundary.span("y") ? "x" : DISTANCE;
            plots.add(new NamedPlot(
                    "pressure-" + name,
                    new Plot(
                            variable + " along " + name,
                            run.units().label(along),
                            run.units().label(variable),
                            coefficient ? Plot.Scales.DOWNWARDS : Plot.Scales.LINEAR,
                            List.of(inParts(boundary, boundary.get(along), boundary.get(variable))))));
        });
        return plots;
    }

    /** Leaves a gap wherever the next point is further off than the distance along the boundary allows. */
    private static Curve inParts(Profile boundary, double[] along, double[] values) {
        double[] x = boundary.get("x");
        double[] y = boundary.get("y");
        double[] distance = boundary.get(DISTANCE);
        DoubleStream.Builder places = DoubleStream.builder();
        DoubleStream.Builder heights = DoubleStream.builder();
        for (int i = 0; i < along.length; i++) {
            if (i > 0 && Math.hypot(x[i] - x[i - 1], y[i] - y[i - 1]) > 1.01 * (distance[i] - distance[i - 1])) {
                places.add(along[i]);
                heights.add(Double.NaN);
            }
            places.add(along[i]);
            heights.add(values[i]);
        }
        return new Curve("", places.build().toArray(), heights.build().toArray(), Curve.Style.LINE);
    }

    private static Map<String, Profile> read(Path file, String key) {
        Map<String, Profile> profiles = new LinkedHashMap<>();
        ResultTable.read(file, row -> {
            Profile profile = profiles.computeIfAbsent(row.text(key), name -> new Profile(new LinkedHashMap<>()));
            Stream.concat(Stream.of(DISTANCE, "x", "y"), row.headings().stream())
                    .distinct()
                    .filter(heading -> !heading.equals(key))
                    .forEach(heading -> profile.columns
                            .computeIfAbsent(heading, absent -> new ArrayList<>())
                            .add(row.number(heading)));
        });
        return profiles;
    }
}
