package io.polyflux.report;

import io.polyflux.error.InputException;
import io.polyflux.mesh.io.FrameFile;
import io.polyflux.mesh.io.FrameList;
import io.polyflux.parallel.Workers;
import io.polyflux.picture.CloseUp;
import io.polyflux.picture.ColourScale;
import io.polyflux.picture.MapSheet;
import io.polyflux.picture.Polygons;
import io.polyflux.picture.Relief;
import io.polyflux.picture.View;
import io.polyflux.picture.Window;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The maps of a run's fields, on the slider and at one time, and of its maxima. */
final class FieldMaps {
    /** A frame takes about this much of the heap for each cell while it is read. */
    private static final long BYTES_PER_CELL = 800;

    /** Unless the user asks for more, the slider's pictures should be few enough to send by mail. */
    private static final int SLIDER_BYTES = 14_000_000;

    private static final int MOST_FRAMES = 41;
    private static final int FEWEST_FRAMES = 11;

    private final RunNotes run;
    private final ReportOptions options;
    private final List<FrameList.Frame> onSlider;
    private final FrameList.Frame chosen;
    private final List<String> notes = new ArrayList<>();
    private final FrameLayers reader;
    private final Map<String, Layer> atChosen;
    private final Map<String, byte[]> stills = new HashMap<>();
    private final MapSheet sheet;
    private final int threads;

    FieldMaps(List<FrameList.Frame> all, RunNotes run, ReportOptions options) {
        this.run = run;
        this.options = options;

        double wanted = Math.max(
                all.get(0).time(),
                Math.min(options.time(), all.get(all.size() - 1).time()));
        chosen = Collections.min(all, Comparator.comparingDouble(frame -> Math.abs(frame.time() - wanted)));
        FrameFile frame = new FrameFile(chosen.file());
        FrameShapes shapes = FrameShapes.of(frame);
        Sampling sampling = new Sampling(frame, shapes, View.of(window(shapes.polygons()), options.size()));
        if (sampling.siteCount() == 0) {
            throw new InputException("--window: shows no cell of the mesh, which spans "
                    + shapes.polygons().bounds());
        }
        reader = new FrameLayers(sampling, run);
        atChosen = reader.of(frame);
        sheet = new MapSheet(sampling.view(), run.units().ofLength(), ground(frame, sampling), run.gauges());
        long fitting = Runtime.getRuntime().maxMemory()
                / 2
                / (BYTES_PER_CELL * shapes.polygons().count());
        threads = (int) Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), fitting));
        atChosen.forEach((field, layer) -> stills.put(
                field, draw(sampling, field, run.moment(chosen.time()), layer, Layer.scaleOf(List.of(layer)))));
        onSlider = evenlyFrom(all, options.frames().orElseGet(this::framesThatFit));
        if (onSlider.size() < all.size()) {
            notes.add(
                    "The slider has " + onSlider.size() + " of the " + all.size() + " frames; --frames sets how many.");
        }
    }

    /** What the user should know of the choices made for them. */
    List<String> notes() {
        return notes;
    }

    /** The label of each place of the slider. */
    List<String> moments() {
        return onSlider.stream().map(frame -> run.moment(frame.time())).toList();
    }

    Set<String> fields() {
        return atChosen.keySet();
    }

    List<Figure> ofFields() {
        try (Workers workers = new Workers(threads)) {
            List<Map<String, Layer>> frames = workers.map(onSlider.size(), k -> layersOf(onSlider.get(k)));
            return fields().stream()
                    .map(field -> figure(
                            field,
                            frames.stream().map(layers -> layers.get(field)).toList(),
                            workers))
                    .toList();
        }
    }

    /** The maxima have whole cells even where the frames have polynomials, so they are sampled anew. */
    List<Figure> ofMaxima(Path file) {
        FrameFile maxima = new FrameFile(file);
        Sampling sampling = new Sampling(maxima, FrameShapes.of(maxima), sheet.view());
        List<Figure> figures = new ArrayList<>();
        new FrameLayers(sampling, run)
                .of(maxima)
                .forEach((field, layer) -> figures.add(new Figure(
                        field, field, draw(sampling, field, "", layer, Layer.scaleOf(List.of(layer))), List.of())));
        return figures;
    }

    /** The chosen frame's pictures stand for all. */
    private int framesThatFit() {
        int bytes = stills.values().stream().mapToInt(png -> png.length).sum();
        return Math.max(FEWEST_FRAMES, Math.min(MOST_FRAMES, SLIDER_BYTES / Math.max(1, bytes)));
    }

    private Map<String, Layer> layersOf(FrameList.Frame frame) {
        Map<String, Layer> layers = frame.equals(chosen) ? atChosen : reader.read(frame.file());
        if (!layers.keySet().containsAll(fields())) {
            throw new InputException(frame.file() + ": has the fields " + layers.keySet()
                    + ", but the run's other frames have " + fields());
        }
        return layers;
    }

    private Figure figure(String field, List<Layer> layers, Workers workers) {
        Layer still = atChosen.get(field);
        Sampling sampling = reader.sampling();
        boolean fixed = field.equals(FrameLayers.BED) && layers.stream().allMatch(still::looksLike);
        byte[] png = fixed ? draw(sampling, field, "", still, Layer.scaleOf(List.of(still))) : stills.get(field);
        if (fixed || layers.size() == 1) {
            return new Figure(field, field, png, List.of());
        }
        // What a steady run passes through on its way is no guide to the scale of its result.
        boolean rescale = options.rescale() || run.hasLocalSteps();
        ColourScale common = Layer.scaleOf(layers);
        List<String> moments = moments();
        return new Figure(
                field,
                field,
                png,
                workers.map(
                        layers.size(),
                        k -> draw(
                                sampling,
                                field,
                                moments.get(k),
                                layers.get(k),
                                rescale ? Layer.scaleOf(layers.subList(k, k + 1)) : common)));
    }

    private byte[] draw(Sampling sampling, String field, String moment, Layer layer, ColourScale usual) {
        ColourScale scale = Optional.ofNullable(options.ranges().get(field))
                .map(span -> layer.scaleFrom(span.low(), span.high()))
                .orElse(usual);
        return sheet.png(
                moment.isEmpty() ? field : field + " at " + moment,
                run.units().label(field),
                sampling.spread(layer::at),
                scale,
                layer.arrows());
    }

    private Window window(Polygons cells) {
        if (options.window().isPresent()) {
            return options.window().get();
        }
        // An island is not the subject of a flood as an aerofoil is of its flow.
        Optional<Window> closeUp = options.wholeMesh() || run.isWater() ? Optional.empty() : CloseUp.of(cells);
        closeUp.ifPresent(window -> notes.add(
                "The maps are a close-up, as with --window " + window + "; --window all shows the whole mesh."));
        return closeUp.orElseGet(cells::bounds);
    }

    private int[] ground(FrameFile frame, Sampling sampling) {
        int[] colours = new int[sampling.view().pixelCount()];
        if (run.isWater() && fields().contains(FrameLayers.BED)) {
            double[] bed = sampling.sample(frame, FrameLayers.BED)[0];
            colours = Relief.colours(sampling.view(), sampling.spread(site -> bed[site]), sampling.areas());
        }
        for (int pixel = 0; pixel < colours.length; pixel++) {
            if (sampling.siteOf(pixel) < 0) {
                colours[pixel] = MapSheet.OUTSIDE;
            }
        }
        return colours;
    }

    /** The last frame is always among them, and the first if there is room for two. */
    private static List<FrameList.Frame> evenlyFrom(List<FrameList.Frame> all, int most) {
        int count = Math.min(most, all.size());
        double stride = (all.size() - 1.0) / Math.max(1, count - 1);
        return IntStream.range(0, count)
                .mapToObj(k -> all.get(all.size() - 1 - (int) Math.round((count - 1 - k) * stride)))
                .toList();
    }
}
