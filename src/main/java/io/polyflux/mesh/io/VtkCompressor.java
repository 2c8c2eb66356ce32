package io.polyflux.mesh.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.InflaterInputStream;
import net.jpountz.lz4.LZ4Exception;
import net.jpountz.lz4.LZ4Factory;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.SingleXZInputStream;

/** The ways in which VTK compresses a block of an array. */
enum VtkCompressor {
    ZLIB(1032),
    LZ4(255),
    LZMA(7100);

    /** Room for the dictionary of LZMA's highest level. */
    private static final int MOST_KILOBYTES = 70 << 10;

    /** The method cannot shrink anything by more. */
    final double bestRatio;

    VtkCompressor(double bestRatio) {
        this.bestRatio = bestRatio;
    }

    static VtkCompressor named(String name) throws DataFormatException {
        return Arrays.stream(values())
                .filter(known -> name.strip().equalsIgnoreCase("vtk" + known + "DataCompressor"))
                .findFirst()
                .orElseThrow(() -> new DataFormatException("is compressed by " + name
                        + ", which cannot be read; save the file with zlib or without compression"));
    }

    /** Fills just so many bytes from an offset on. */
    void unpack(byte[] block, byte[] into, int offset, int length) throws DataFormatException {
        try {
            boolean fits = this == LZ4
                    ? LZ4Factory.safeInstance()
                                    .safeDecompressor()
                                    .decompress(block, 0, block.length, into, offset, length)
                            == length
                    : fills(block, into, offset, length);
            if (!fits) {
                throw new DataFormatException("has damaged " + this + " data: a block does not end where it should");
            }
        } catch (IOException | LZ4Exception e) {
            throw new DataFormatException("has damaged " + this + " data");
        }
    }

    private boolean fills(byte[] block, byte[] into, int offset, int length) throws IOException {
        InputStream packed = new ByteArrayInputStream(block);
        try (InputStream in = this == ZLIB
                ? new InflaterInputStream(packed)
                : new SingleXZInputStream(packed, MOST_KILOBYTES, BasicArrayCache.getInstance())) {
            return in.readNBytes(into, offset, length) == length && in.read() < 0;
        }
    }
}
