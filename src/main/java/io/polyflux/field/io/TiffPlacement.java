package io.polyflux.field.io;

import io.polyflux.field.Georeference;
import io.polyflux.field.Georeference.GeoKeys;
import io.polyflux.field.Lattice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds where a TIFF image lies, from its GeoTIFF tags or else from a world file. */
final class TiffPlacement {
    private static final int MODEL_TYPE = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int PIXEL_IS_POINT = 2;

    private TiffPlacement() {}

    static Georeference of(TiffImage image, Path file) throws IOException {
        GeoKeys keys = new GeoKeys(
                Arrays.stream(image.numbers(TiffTag.GEO_KEYS))
                        .mapToObj(key -> (int) key)
                        .toList(),
                Arrays.stream(image.numbers(TiffTag.GEO_DOUBLES)).boxed().toList(),
                image.text(TiffTag.GEO_ASCII).orElse(""));
        double inset = keys.code(RASTER_TYPE).orElse(0) == PIXEL_IS_POINT ? 0.5 : 0;
        double[] matrix = image.numbers(TiffTag.TRANSFORMATION);
        double[] scale = image.numbers(TiffTag.PIXEL_SCALE);
        double[] tie = image.numbers(TiffTag.TIE_POINTS);
        int columns = image.positive(TiffTag.WIDTH, 0);
        int rows = image.positive(TiffTag.HEIGHT, 0);
        Lattice lattice;
        if (scale.length >= 2 && tie.length >= 6) {
            Lattice tied = Lattice.northUp(columns, rows, tie[3], tie[4], scale[0], scale[1]);
            lattice = fromCorner(tied, tie[0] + inset, tie[1] + inset);
        } else if (matrix.length == 16) {
            Lattice tied = new Lattice(columns, rows, matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]);
            lattice = fromCorner(tied, inset, inset);
        } else {
            double[] world = worldFile(file)
                    .orElseThrow(() -> image.file()
                            .refusal("it does not say where its pixels lie; give it a position with gdal_translate"
                                    + " -a_ullr, or with gdalwarp if it has control points"));
            Lattice tied = new Lattice(columns, rows, world[4], world[0], world[2], world[5], world[1], world[3]);
            lattice = fromCorner(tied, 0.5, 0.5);
        }
        return new Georeference(
                lattice,
                Optional.of(keys)
                        .filter(given -> given.code(MODEL_TYPE).isPresent()
                                || given.directory().size() > 8),
                MapFiles.sidecar(file, ".prj"));
    }

    /** The lattice whose point at the given column and row is where {@code tied} has its corner. */
    private static Lattice fromCorner(Lattice tied, double column, double row) {
        return new Lattice(
                tied.columns(),
                tied.rows(),
                tied.x(-column, -row),
                tied.xPerColumn(),
                tied.xPerRow(),
                tied.y(-column, -row),
                tied.yPerColumn(),
                tied.yPerRow());
    }

    private static Optional<double[]> worldFile(Path file) {
        return Stream.of(".tfw", ".tifw", ".wld")
                .flatMap(ending -> MapFiles.sidecar(file, ending).stream())
                .map(text -> Stream.of(text.split("\\s+"))
                        .mapToDouble(word -> Cell.of(word).value())
                        .toArray())
                .filter(numbers -> numbers.length == 6)
                .findFirst();
    }
}
