package io.polyflux.report;

import io.polyflux.error.InputException;
import io.polyflux.mesh.io.FrameFile;
import io.polyflux.picture.MapSheet;
import io.polyflux.picture.View;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Turns frames into layers: a vector into its magnitude and arrows, with no values on dry ground. */
record FrameLayers(Sampling sampling, RunNotes run) {
    static final String BED = "bed";

    private static final String DEPTH = "depth";
    private static final String EVER_WET = "max_surface";
    /** Water that is nowhere as deep as the case's wet depth still shows, down to this share of its greatest depth. */
    private static final double FILM = 0.1;

    Map<String, Layer> read(Path file) {
        FrameFile frame = new FrameFile(file);
        if (frame.cellCount() != sampling.cellCount()) {
            throw new InputException(file + ": has " + frame.cellCount() + " cells, but the run's other frames have "
                    + sampling.cellCount());
        }
        return of(frame);
    }

    Map<String, Layer> of(FrameFile frame) {
        Map<String, double[][]> fields = new LinkedHashMap<>();
        frame.fields().forEach(field -> fields.put(field, sampling.sample(frame, field)));
        IntPredicate wet = wetSites(fields);
        Map<String, Layer> layers = new LinkedHashMap<>();
        fields.forEach((field, rows) -> layers.put(field, layer(rows, field.equals(BED) ? site -> true : wet)));
        return layers;
    }

    private IntPredicate wetSites(Map<String, double[][]> fields) {
        if (run.isWater() && fields.containsKey(DEPTH)) {
            double[] depth = fields.get(DEPTH)[0];
            double least =
                    Math.min(run.wetDepth(), FILM * Arrays.stream(depth).max().orElse(0));
            return site -> depth[site] > least;
        }
        if (run.isWater() && fields.containsKey(EVER_WET)) {
            double[] surface = fields.get(EVER_WET)[0];
            return site -> !Double.isNaN(surface[site]);
        }
        return site -> true;
    }

    private Layer layer(double[][] rows, IntPredicate shown) {
        boolean vector = rows.length > 1;
        double[] values = new double[rows[0].length];
        Arrays.setAll(
                values,
                site -> !shown.test(site)
                        ? Double.NaN
                        : vector ? Math.hypot(rows[0][site], rows[1][site]) : rows[0][site]);
        return new Layer(values, vector ? arrows(rows, shown) : List.of());
    }

    private List<MapSheet.Arrow> arrows(double[][] rows, IntPredicate shown) {
        List<MapSheet.Arrow> arrows = new ArrayList<>();
        View view = sampling.view();
        for (int row = MapSheet.ARROW_SPACING / 2; row < view.rows(); row += MapSheet.ARROW_SPACING) {
            for (int column = MapSheet.ARROW_SPACING / 2; column < view.columns(); column += MapSheet.ARROW_SPACING) {
                int pixel = row * view.columns() + column;
                int site = sampling.siteOf(pixel);
                if (site >= 0 && shown.test(site)) {
                    arrows.add(new MapSheet.Arrow(pixel, rows[0][site], rows[1][site]));
                }
            }
        }
        return arrows;
    }
}
