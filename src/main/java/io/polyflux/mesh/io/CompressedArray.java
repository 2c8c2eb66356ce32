package io.polyflux.mesh.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.function.ObjIntConsumer;
import java.util.zip.Deflater;

/**
 * VTK's inline binary encoding. The data are cut into blocks, each compressed with zlib. A header of UInt64 gives the
 * number of blocks, the size of a block, the size of the last if it is shorter, and each block's compressed size.
 * Header and data are turned into base64 separately.
 */
final class CompressedArray {
    static final int BLOCK_BYTES = 1 << 16;

    private CompressedArray() {}

    /** Writes {@code count} items of {@code itemBytes} each, which {@code put} supplies by index. */
    static void write(OutputStream out, int count, int itemBytes, ObjIntConsumer<ByteBuffer> put) throws IOException {
        int perBlock = BLOCK_BYTES / itemBytes;
        int blocks = (count + perBlock - 1) / perBlock;
        byte[] headerBytes = new byte[(3 + blocks) * Long.BYTES];
        ByteBuffer header = littleEndian(headerBytes)
                .putLong(blocks)
                .putLong((long) perBlock * itemBytes)
                .putLong((long) (count % perBlock) * itemBytes);
        ByteBuffer block = littleEndian(new byte[BLOCK_BYTES]);
        byte[] buffer = new byte[BLOCK_BYTES];
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        DoubleDeflater ofDoubles = new DoubleDeflater(BLOCK_BYTES);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            for (int first = 0; first < count; first += perBlock) {
                block.clear();
                for (int item = first; item < Math.min(count, first + perBlock); item++) {
                    put.accept(block, item);
                }
                int before = data.size();
                if (itemBytes == Double.BYTES) {
                    ofDoubles.deflate(block.flip(), data);
                } else {
                    deflate(deflater, block.flip(), buffer, data);
                }
                header.putLong(data.size() - before);
            }
        } finally {
            deflater.end();
        }
        out.write(Base64.getEncoder().encode(headerBytes));
        out.write(Base64.getEncoder().encode(data.toByteArray()));
    }

    private static void deflate(Deflater deflater, ByteBuffer block, byte[] buffer, ByteArrayOutputStream out) {
        deflater.reset();
        deflater.setInput(block);
        deflater.finish();
        while (!deflater.finished()) {
            out.write(buffer, 0, deflater.deflate(buffer));
        }
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
