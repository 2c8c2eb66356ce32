package io.polyflux.picture;

import java.util.stream.IntStream;

/**
 * Colours for the values from low to high, along viridis (van der Walt and Smith), whose lightness rises evenly.
 *
 * @param exceededBelow whether there are lower values, which share the first colour
 */
public record ColourScale(double low, double high, boolean exceededBelow, boolean exceededAbove) {
    /** With the terrain's shades and the text's, they fit a palette of 256. */
    static final int LEVELS = 128;

    private static final int[] VIRIDIS = {
        0x440154, 0x482475, 0x414487, 0x355f8d, 0x2a788e, 0x21918c, 0x22a884, 0x44bf70, 0x7ad151, 0xbddf26, 0xfde725
    };
    private static final int[] COLOURS =
            IntStream.range(0, LEVELS).map(ColourScale::interpolated).toArray();

    static int colour(double fraction) {
        return COLOURS[Math.max(0, Math.min(LEVELS - 1, (int) (fraction * LEVELS)))];
    }

    /** The mix of two colours, with the share {@code second} of the second. */
    static int mix(int a, int b, double second) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= (int) Math.round((1 - second) * ((a >> shift) & 0xff) + second * ((b >> shift) & 0xff)) << shift;
        }
        return mixed;
    }

    /** What the colours cannot say of a field that is uniform, or has no values. */
    String remark() {
        return low > high ? ": no values" : Axis.differ(low, high) ? "" : ": " + Numerals.of(high) + " throughout";
    }

    /** A field that is zero everywhere starts at zero, since most cannot be less. */
    Axis axis(String label) {
        return low == 0 && high == 0 ? new Axis(label, 0, 1, false) : Axis.around(label, low, high, false, 0);
    }

    private static int interpolated(int level) {
        double place = level * (VIRIDIS.length - 1.0) / (LEVELS - 1);
        int below = Math.min(VIRIDIS.length - 2, (int) place);
        return mix(VIRIDIS[below], VIRIDIS[below + 1], place - below);
    }
}
