package io.polyflux.output.gis;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.function.IntToDoubleFunction;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes values of cells as GeoTIFF 1.0: one band of 32-bit floats, in deflated strips. */
public record GeoTiffWriter(CellPixels pixels, Projection projection) {
    private static final int NO_DATA = -9999;
    private static final int PIXELS_PER_STRIP = 1 << 16;
    private static final int HEADER_BYTES = 8;
    private static final int BIG_ENDIAN_TIFF = 0x4D4D_002A;

    private static final int IMAGE_WIDTH = 256;
    private static final int IMAGE_LENGTH = 257;
    private static final int BITS_PER_SAMPLE = 258;
    private static final int COMPRESSION = 259;
    private static final int PHOTOMETRIC_INTERPRETATION = 262;
    private static final int STRIP_OFFSETS = 273;
    private static final int SAMPLES_PER_PIXEL = 277;
    private static final int ROWS_PER_STRIP = 278;
    private static final int STRIP_BYTE_COUNTS = 279;
    private static final int SAMPLE_FORMAT = 339;
    private static final int MODEL_PIXEL_SCALE = 33_550;
    private static final int MODEL_TIEPOINT = 33_922;
    private static final int GDAL_NO_DATA = 42_113;

    private static final int DEFLATE = 8;
    private static final int BLACK_IS_ZERO = 1;
    private static final int FLOATING_POINT = 3;

    /** A cell whose value is NaN has no data, like the pixels outside the mesh. */
    public void write(OutputStream out, IntToDoubleFunction ofCell) throws IOException {
        int columns = (int) pixels.grid().columns();
        int rows = (int) pixels.grid().rows();
        int rowsPerStrip = Math.max(1, PIXELS_PER_STRIP / columns);
        int[] offsets = new int[(rows + rowsPerStrip - 1) / rowsPerStrip];
        int[] lengths = new int[offsets.length];
        ByteArrayOutputStream strips = new ByteArrayOutputStream();
        for (int strip = 0; strip < offsets.length; strip++) {
            int row = strip * rowsPerStrip;
            offsets[strip] = HEADER_BYTES + strips.size();
            deflate(values(row * columns, Math.min(rows, row + rowsPerStrip) * columns, ofCell), strips);
            lengths[strip] = HEADER_BYTES + strips.size() - offsets[strip];
        }
        // The directory must start at an even offset.
        strips.writeBytes(new byte[strips.size() % 2]);
        TiffDirectory tags = describeImage();
        tags.putLongs(ROWS_PER_STRIP, rowsPerStrip);
        tags.putLongs(STRIP_OFFSETS, offsets);
        tags.putLongs(STRIP_BYTE_COUNTS, lengths);
        int end = HEADER_BYTES + strips.size();
        out.write(ByteBuffer.allocate(HEADER_BYTES)
                .putInt(BIG_ENDIAN_TIFF)
                .putInt(end)
                .array());
        strips.writeTo(out);
        out.write(tags.encode(end));
    }

    private byte[] values(int from, int to, IntToDoubleFunction ofCell) {
        ByteBuffer values = ByteBuffer.allocate((to - from) * Float.BYTES);
        for (int pixel = from; pixel < to; pixel++) {
            int cell = pixels.cellAt(pixel);
            double value = cell == CellPixels.OUTSIDE ? Double.NaN : ofCell.applyAsDouble(cell);
            values.putFloat(Double.isNaN(value) ? NO_DATA : (float) value);
        }
        return values.array();
    }

    private static void deflate(byte[] bytes, ByteArrayOutputStream into) throws IOException {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(into, deflater)) {
            out.write(bytes);
        } finally {
            deflater.end();
        }
    }

    private TiffDirectory describeImage() {
        PixelGrid grid = pixels.grid();
        TiffDirectory tags = new TiffDirectory();
        tags.putLongs(IMAGE_WIDTH, (int) grid.columns());
        tags.putLongs(IMAGE_LENGTH, (int) grid.rows());
        tags.putShorts(BITS_PER_SAMPLE, Float.SIZE);
        tags.putShorts(COMPRESSION, DEFLATE);
        tags.putShorts(PHOTOMETRIC_INTERPRETATION, BLACK_IS_ZERO);
        tags.putShorts(SAMPLES_PER_PIXEL, 1);
        tags.putShorts(SAMPLE_FORMAT, FLOATING_POINT);
        tags.putDoubles(MODEL_PIXEL_SCALE, grid.pixelWidth(), grid.pixelHeight(), 0);
        tags.putDoubles(MODEL_TIEPOINT, 0, 0, 0, grid.west(), grid.north(), 0);
        tags.putText(GDAL_NO_DATA, Integer.toString(NO_DATA));
        projection.geoKeys().ifPresent(keys -> GeoKeyTags.add(keys, tags));
        return tags;
    }
}
