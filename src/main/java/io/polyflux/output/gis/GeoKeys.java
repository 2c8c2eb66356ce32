package io.polyflux.output.gis;

import java.util.Arrays;
import java.util.OptionalInt;

/**
 * A coordinate system as the three tags of GeoTIFF 1.0 hold it.
 *
 * @param directory a header, and then the keys in order; each is its number, the tag that holds its value (0 for the
 *     key itself), the count, and the value or its offset
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record GeoKeys(int[] directory, double[] numbers, String text) {
    /** Means "user-defined" in place of a code, so every EPSG code that GeoTIFF can hold is less. */
    public static final int USER_DEFINED = 32_767;

    /** How ArcGIS and GDAL put well-known text into a citation. */
    static final String WKT_PREFIX = "ESRI PE String = ";

    private static final int DIRECTORY_TAG = 34_735;
    private static final int NUMBERS_TAG = 34_736;
    private static final int TEXT_TAG = 34_737;
    private static final int KEY_LENGTH = 4;

    private static final int MODEL_TYPE = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int PROJECTED_SYSTEM = 3072;
    private static final int PROJECTED_CITATION = 3073;
    private static final int PROJECTED = 1;
    private static final int PIXEL_IS_AREA = 1;

    static GeoKeys ofEpsg(int code) {
        return new GeoKeys(directoryOf(PROJECTED, PROJECTED_SYSTEM, 0, 1, code), new double[0], "");
    }

    /** The tag takes only ASCII, with a bar to end each value. */
    static GeoKeys ofWkt(String wkt) {
        String citation = WKT_PREFIX + wkt.replaceAll("[^ -~]|\\|", "_") + "|";
        return new GeoKeys(
                directoryOf(USER_DEFINED, PROJECTED_CITATION, TEXT_TAG, citation.length(), 0), new double[0], citation);
    }

    private static int[] directoryOf(int model, int key, int tag, int count, int value) {
        return new int[] {1, 1, 0, 3, MODEL_TYPE, 0, 1, model, RASTER_TYPE, 0, 1, PIXEL_IS_AREA, key, tag, count, value
        };
    }

    OptionalInt epsg() {
        int at = indexOfValue(PROJECTED_SYSTEM);
        return at > 0 && directory[at] > 0 && directory[at] < USER_DEFINED
                ? OptionalInt.of(directory[at])
                : OptionalInt.empty();
    }

    /** Whatever the pixels of the keys' own raster were, those of a map are areas. */
    void addTo(TiffDirectory tags) {
        int[] keys = Arrays.copyOf(directory, directory.length);
        if (indexOfValue(RASTER_TYPE) > 0) {
            keys[indexOfValue(RASTER_TYPE)] = PIXEL_IS_AREA;
        }
        tags.putShorts(DIRECTORY_TAG, keys);
        if (numbers.length > 0) {
            tags.putDoubles(NUMBERS_TAG, numbers);
        }
        if (!text.isEmpty()) {
            tags.putText(TEXT_TAG, text);
        }
    }

    /** Where the directory holds a key's own value, or -1. */
    private int indexOfValue(int key) {
        for (int at = KEY_LENGTH; at + KEY_LENGTH <= directory.length; at += KEY_LENGTH) {
            if (directory[at] == key && directory[at + 1] == 0) {
                return at + KEY_LENGTH - 1;
            }
        }
        return -1;
    }
}
