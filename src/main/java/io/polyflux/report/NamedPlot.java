package io.polyflux.report;

import io.polyflux.picture.Curve;
import io.polyflux.picture.Plot;
import java.util.ArrayList;
import java.util.List;

/** A plot, with the stem of its file's name. */
record NamedPlot(String name, Plot plot) {
    /** Plots with as many of the curves each as have colours of their own. */
    static List<NamedPlot> split(String name, Plot plot) {
        List<NamedPlot> parts = new ArrayList<>();
        List<Curve> curves = plot.curves();
        for (int first = 0; first < curves.size(); first += Plot.MOST_CURVES) {
            List<Curve> some = curves.subList(first, Math.min(curves.size(), first + Plot.MOST_CURVES));
            parts.add(new NamedPlot(name, new Plot(plot.title(), plot.labelX(), plot.labelY(), plot.scales(), some)));
        }
        return parts;
    }
}
