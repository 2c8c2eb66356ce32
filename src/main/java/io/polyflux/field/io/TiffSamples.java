package io.polyflux.field.io;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Turns one unpacked row of a strip or a tile into numbers. */
final class TiffSamples {
    private static final int UNSIGNED = 1;
    private static final int SIGNED = 2;
    private static final int FLOAT = 3;
    private static final int DIFFERENCES = 2;
    private static final int FLOAT_DIFFERENCES = 3;
    private static final int LONGEST_ROW = 1 << 26;

    private final int bits;
    private final int format;
    private final int predictor;
    private final int perPixel;
    private final int count;
    private final ByteBuffer row;

    /** A row has {@code width} pixels, each of {@code perPixel} samples. */
    TiffSamples(TiffImage image, int width, int perPixel, boolean predicted) throws IOException {
        this.perPixel = perPixel;
        bits = image.positive(TiffTag.BITS_PER_SAMPLE, 1);
        format = image.whole(TiffTag.SAMPLE_FORMAT, UNSIGNED);
        predictor = predicted ? image.whole(TiffTag.PREDICTOR, 1) : 1;
        boolean known = format == UNSIGNED
                ? isWholeBytes() || (bits < Integer.SIZE && bits != 24)
                : isWholeBytes() && (format == SIGNED || (format == FLOAT && bits > Byte.SIZE));
        if (!known || predictor < 1 || predictor > FLOAT_DIFFERENCES || (predictor > 1 && !isWholeBytes())) {
            throw image.file().unsupported(bits + "-bit samples of format " + format + " with predictor " + predictor);
        }
        double bytes = Math.ceil((double) width * perPixel * bits / Byte.SIZE);
        if (bytes > LONGEST_ROW) {
            throw image.file().damaged("a row has " + width + " pixels of " + perPixel + " bands");
        }
        count = width * perPixel;
        row = ByteBuffer.allocate((int) bytes).order(image.file().order());
    }

    /** Where to put the row. */
    byte[] bytes() {
        return row.array();
    }

    /** The number as a sample would hold it. */
    double rounded(double number) {
        return format == FLOAT && bits == Float.SIZE ? (float) number : number;
    }

    /** Decodes one band of the pixels {@code from} up to {@code to}. Pixel i goes to {@code values[i + shift]}. */
    void decode(int band, int from, int to, double[] values, int shift) {
        if (predictor == FLOAT_DIFFERENCES) {
            byte[] bytes = row.array();
            for (int i = perPixel; i < bytes.length; i++) {
                bytes[i] = (byte) (bytes[i] + bytes[i - perPixel]);
            }
        }
        long sample = 0;
        for (int i = predictor == DIFFERENCES ? 0 : from; i < to; i++) {
            sample = stored(i * perPixel + band) + (predictor == DIFFERENCES ? sample : 0);
            if (i >= from) {
                values[i + shift] = number(sample);
            }
        }
    }

    /** The sample's bits, in the low end. */
    private long stored(int index) {
        long sample = 0;
        if (predictor == FLOAT_DIFFERENCES) {
            // Adobe's TIFF Technical Note 3: the highest bytes of all samples come first, whatever the byte order.
            for (int at = index; at < row.capacity(); at += count) {
                sample = sample << Byte.SIZE | Byte.toUnsignedLong(row.get(at));
            }
        } else if (isWholeBytes()) {
            sample = TiffFile.unsigned(row.position(index * (bits / Byte.SIZE)), bits / Byte.SIZE);
        } else {
            for (int bit = index * bits; bit < (index + 1) * bits; bit++) {
                sample = sample << 1 | ((row.get(bit / Byte.SIZE) >> (7 - bit % Byte.SIZE)) & 1);
            }
        }
        return sample;
    }

    private double number(long sample) {
        int spare = Long.SIZE - bits;
        if (format == SIGNED) {
            return (double) (sample << spare >> spare);
        }
        if (format == UNSIGNED) {
            long value = sample << spare >>> spare;
            return (double) value + (value < 0 ? 0x1p64 : 0);
        }
        return bits == Double.SIZE
                ? Double.longBitsToDouble(sample)
                : bits == Float.SIZE ? Float.intBitsToFloat((int) sample) : half((int) sample);
    }

    /** IEEE 754 binary16. */
    private static double half(int sample) {
        int exponent = (sample >> 10) & 31;
        double fraction = sample & 1023;
        double size = exponent == 0 ? Math.scalb(fraction, -24) : Math.scalb(1024 + fraction, exponent - 25);
        return exponent == 31 ? Double.NaN : (sample & 0x8000) == 0 ? size : -size;
    }

    private boolean isWholeBytes() {
        return bits >= Byte.SIZE && bits <= Long.SIZE && Integer.bitCount(bits) == 1;
    }
}
