package io.polyflux.error;

import java.util.Locale;

/** Refuses what will not fit in Java's heap, and says how to give it more. */
public final class Heap {
    private static final int MEGABYTE = 1 << 20;
    private static final int GIGABYTE = 1 << 30;

    private Heap() {}

    public static long limit() {
        return Runtime.getRuntime().maxMemory();
    }

    /** Throws {@link #shortage} unless the bytes fit. */
    public static void require(String subject, long bytes) {
        if (bytes > limit()) {
            throw shortage(subject, bytes);
        }
    }

    /** Its message is the subject, such as "dem.tif: the raster", and then what that needs. */
    public static InputException shortage(String subject, long bytes) {
        return new InputException(subject + " needs about " + size(bytes) + " of memory. " + advice(bytes + bytes / 2));
    }

    /** How to give Java a heap of at least this size. */
    public static String advice(long bytes) {
        return "Java may use " + size(limit()) + "; give it more with JAVA_OPTS=-Xmx"
                + (long) Math.ceil((double) bytes / GIGABYTE) + "g";
    }

    public static String size(long bytes) {
        return bytes < GIGABYTE
                ? (long) Math.ceil((double) bytes / MEGABYTE) + " MB"
                : String.format(Locale.ROOT, "%.1f GB", (double) bytes / GIGABYTE);
    }
}
