package io.polyflux.field.io;

import io.polyflux.error.InputException;
import io.polyflux.field.GapRule;
import io.polyflux.field.Georeference;
import io.polyflux.field.Lattice;
import io.polyflux.field.Pixels;
import io.polyflux.field.Samples;
import io.polyflux.text.TextLines;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** Reads a raster or a file of points, telling its format from its content. */
public final class MapFiles {
    private static final int SIGNATURE = 4;
    private static final int LONGEST_SIDECAR = 1 << 20;

    private MapFiles() {}

    /**
     * What to read.
     *
     * @param area nothing far from it is kept
     * @param band of a GeoTIFF, from 1
     * @param column picks the values of a file of points, if the user has a choice
     */
    public record Request(
            Path file,
            Envelope area,
            GapRule gaps,
            OptionalInt band,
            boolean hasColumn,
            Function<Table, Optional<Integer>> column) {

        Pixels emptyPixels(Lattice lattice) {
            return new Pixels(lattice, area, gaps, file.toString());
        }
    }

    /** What was read. Scattered points have no georeference. */
    public record Contents(Samples samples, Optional<Georeference> georeference, Optional<String> warning) {}

    public static Contents read(Request request) {
        String signature = signature(request.file());
        if (isTiff(signature)) {
            refuseIf(request.hasColumn(), request, "a GeoTIFF has no column to choose, but it may have a band");
            return GeoTiff.read(request);
        }
        if (signature.matches("(?s)(\u0089HDF|CDF.|\u0089PNG|\u00FF\u00D8..|EHFA|DS[ABR][AB]|SQLi|<VRT)")) {
            throw new InputException(request.file() + ": only GeoTIFF, ESRI ASCII grids and x, y, z points are read;"
                    + " convert it with: gdal_translate " + request.file().getFileName() + " out.tif");
        }
        refuseIf(request.band().orElse(1) > 1, request, "only a GeoTIFF has several bands");
        if (AsciiGrid.recognises(request.file())) {
            refuseIf(request.hasColumn(), request, "an ASCII grid has no column to choose");
            return AsciiGrid.read(request);
        }
        return PointFile.read(request);
    }

    private static void refuseIf(boolean faulty, Request request, String cause) {
        if (faulty) {
            throw new InputException(request.file() + ": " + cause);
        }
    }

    /** Whether the file holds values over a map, as opposed to a series in time. */
    public static boolean isMap(Path file) {
        if (file.toString().matches("(?i).*\\.(tiff?|xyz)")) {
            return true;
        }
        try {
            return isTiff(signature(file)) || AsciiGrid.recognises(file) || Axes.named(Table.read(file));
        } catch (InputException reportedWhenItIsRead) {
            return false;
        }
    }

    /** The text of the file that has the same name but for its ending. */
    static Optional<String> sidecar(Path file, String ending) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        return Stream.of(stem + ending, stem + ending.toUpperCase(Locale.ROOT), file.getFileName() + ending)
                .map(file::resolveSibling)
                .filter(Files::isRegularFile)
                .findFirst()
                .map(found -> TextLines.read(found, lines -> {
                    StringBuilder text = new StringBuilder();
                    while (text.length() < LONGEST_SIDECAR && lines.advance()) {
                        text.append(lines.text()).append('\n');
                    }
                    return text.toString().strip();
                }))
                .filter(text -> !text.isEmpty());
    }

    static Optional<Georeference> withPrj(Path file, Lattice lattice) {
        return Optional.of(new Georeference(lattice, Optional.empty(), sidecar(file, ".prj")));
    }

    private static boolean isTiff(String signature) {
        return signature.matches("II[*+]\0|MM\0[*+]");
    }

    private static String signature(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(SIGNATURE), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }
}
