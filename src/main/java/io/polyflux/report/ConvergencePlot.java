package io.polyflux.report;

import io.polyflux.picture.Curve;
import io.polyflux.picture.Plot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The errors of a convergence table against h. The legend has the order between the last two meshes. */
public final class ConvergencePlot {
    private static final int WIDTH = 640;
    private static final List<Norm> NORMS =
            List.of(new Norm(".l1", "L1"), new Norm(".l2", "L2"), new Norm(".linf", "max"));

    private record Norm(String suffix, String name) {}

    private ConvergencePlot() {}

    public static byte[] png(Path table) {
        return of(table).png(WIDTH);
    }

    static Plot of(Path table) {
        Map<String, Trace> traces = ResultTable.traces(table, "h");
        long variables = traces.keySet().stream()
                .filter(heading -> heading.endsWith(".l1"))
                .count();
        // Where the colours do not go round, the L2 norm speaks for each variable.
        List<Norm> norms = variables * NORMS.size() <= Plot.MOST_CURVES ? NORMS : NORMS.subList(1, 2);
        List<Curve> curves = new ArrayList<>();
        traces.forEach((heading, trace) -> norms.stream()
                .filter(norm -> heading.endsWith(norm.suffix))
                .forEach(norm -> {
                    String name = heading.substring(0, heading.lastIndexOf('.')) + ", " + norm.name;
                    curves.add(trace.curve(name + lastOrder(traces.get(heading + "_order")), Curve.Style.MARKED));
                }));
        return new Plot("convergence", "h", "error", Plot.Scales.LOG_LOG, curves);
    }

    private static String lastOrder(Trace column) {
        double[] orders = column == null
                ? new double[] {Double.NaN}
                : column.curve("", Curve.Style.LINE).y();
        double last = orders[orders.length - 1];
        return Double.isNaN(last) ? "" : String.format(Locale.ROOT, ": order %.2f", last);
    }
}
