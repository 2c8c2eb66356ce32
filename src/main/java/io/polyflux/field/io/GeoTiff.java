package io.polyflux.field.io;

import io.polyflux.error.InputException;
import io.polyflux.field.Georeference;
import io.polyflux.field.Pixels;
import io.polyflux.field.Raster;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.Optional;

/** Reads one band of a GeoTIFF file at its full resolution, and of that only the part that is wanted. */
final class GeoTiff {
    private static final int MASK_OF_MAIN_IMAGE = 4;

    private GeoTiff() {}

    static MapFiles.Contents read(MapFiles.Request request) {
        try (FileChannel channel = FileChannel.open(request.file())) {
            List<TiffImage> images = new TiffFile(request.file(), channel).images();
            TiffImage image = images.get(0);
            int index = band(image, request);
            Georeference place = TiffPlacement.of(image, request.file());
            try (TiffBand band = new TiffBand(image, index)) {
                Pixels pixels = request.emptyPixels(place.lattice());
                if (pixels.width() > 0) {
                    fill(pixels, band, mask(images), GdalNotes.of(image, request.file(), index));
                }
                return new MapFiles.Contents(new Raster(pixels), Optional.of(place), Optional.empty());
            }
        } catch (IOException e) {
            throw InputException.unreadable(request.file(), e);
        }
    }

    private static void fill(Pixels pixels, TiffBand band, Optional<TiffBand> mask, GdalNotes notes)
            throws IOException {
        double noData = band.rounded(notes.noData());
        double[] values = new double[pixels.width()];
        double[] opacity = new double[pixels.width()];
        for (int row = pixels.firstRow(); row < pixels.endRow(); row++) {
            band.read(row, pixels.firstColumn(), values, notes.leftOut());
            if (mask.isPresent()) {
                mask.get().read(row, pixels.firstColumn(), opacity, 0);
            }
            for (int i = 0; i < values.length; i++) {
                double value = notes.scale() * values[i] + notes.offset();
                boolean missing =
                        values[i] == noData || Table.marksNoData(value) || (mask.isPresent() && opacity[i] == 0);
                values[i] = missing ? Double.NaN : value;
            }
            pixels.setRow(row, values);
        }
    }

    private static int band(TiffImage image, MapFiles.Request request) throws IOException {
        int bands = image.positive(TiffTag.SAMPLES_PER_PIXEL, 1) - (hasAlpha(image) ? 1 : 0);
        if (request.band().isEmpty() ? bands != 1 : request.band().getAsInt() > bands) {
            throw image.file()
                    .refusal(
                            bands == 1
                                    ? "it has only one band"
                                    : "it has " + bands + " bands; choose one, as with band = 1");
        }
        return request.band().orElse(1) - 1;
    }

    /** The band that is 0 where there are no data, if any: GDAL's internal mask, or else an alpha band. */
    private static Optional<TiffBand> mask(List<TiffImage> images) throws IOException {
        TiffImage main = images.get(0);
        for (TiffImage image : images.subList(1, images.size())) {
            if (image.whole(TiffTag.SUBFILE_TYPE, 0) == MASK_OF_MAIN_IMAGE) {
                if (image.whole(TiffTag.WIDTH, 0) != main.whole(TiffTag.WIDTH, 0)
                        || image.whole(TiffTag.HEIGHT, 0) != main.whole(TiffTag.HEIGHT, 0)) {
                    throw main.file().damaged("its mask has another size than its image");
                }
                return Optional.of(new TiffBand(image, 0));
            }
        }
        return hasAlpha(main)
                ? Optional.of(new TiffBand(main, main.positive(TiffTag.SAMPLES_PER_PIXEL, 1) - 1))
                : Optional.empty();
    }

    private static boolean hasAlpha(TiffImage image) throws IOException {
        double[] extra = image.numbers(TiffTag.EXTRA_SAMPLES);
        return extra.length > 0 && extra[extra.length - 1] != 0;
    }
}
