package io.polyflux.mesh.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Unpacks one binary array, plain or in the blocks that {@link CompressedArray} describes. */
record VtkBinary(ByteOrder order, VtkNumberType headerType, Optional<String> compressor) {
    private static final String ZLIB = "vtkZLibDataCompressor";
    /** Deflate cannot shrink anything by more. */
    private static final double BEST_RATIO = 1032;

    static VtkBinary declaredBy(XmlElement root) {
        String order = root.optional("byte_order").orElse("LittleEndian").strip();
        if (!order.matches("(Little|Big)Endian")) {
            throw root.error("byte_order is \"" + order + "\", not LittleEndian or BigEndian");
        }
        String header = root.optional("header_type").orElse("UInt32").strip();
        if (!header.matches("UInt(32|64)")) {
            throw root.error("header_type is \"" + header + "\", not UInt32 or UInt64");
        }
        return new VtkBinary(
                order.equals("BigEndian") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                VtkNumberType.named(header).orElseThrow(),
                root.optional("compressor"));
    }

    /** The array's bytes, which must be as many as expected. A fault is worded to follow the array's name. */
    ByteBuffer unpack(VtkBytes data, long expected) throws DataFormatException {
        if (compressor.isEmpty()) {
            requireSize(header(data, 1)[0], expected);
            return ByteBuffer.wrap(data.take((double) expected)).order(order);
        }
        if (!compressor.get().equals(ZLIB)) {
            throw new DataFormatException("is compressed by " + compressor.get()
                    + ", which cannot be read; save the file with zlib or without compression");
        }
        double[] sizes = header(data, 3);
        double blocks = sizes[0];
        double lastBytes = sizes[2] == 0 ? sizes[1] : sizes[2];
        requireSize(blocks == 0 ? 0 : (blocks - 1) * sizes[1] + lastBytes, expected);
        double[] packedSizes = header(data, blocks);
        if ((double) expected > Math.min(BEST_RATIO * data.mostLeft(), Source.MAX_BYTES)) {
            throw new DataFormatException("states " + expected + " bytes, more than the file can hold");
        }
        ByteBuffer unpacked = ByteBuffer.allocate((int) expected).order(order);
        for (double packedSize : packedSizes) {
            inflate(data.take(packedSize), unpacked);
        }
        requireSize(unpacked.position(), expected);
        return unpacked.flip();
    }

    private double[] header(VtkBytes data, double count) throws DataFormatException {
        ByteBuffer bytes = ByteBuffer.wrap(data.take(count * headerType.bytes)).order(order);
        double[] numbers = new double[(int) count];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = headerType.next(bytes);
        }
        return numbers;
    }

    private static void requireSize(double found, long expected) throws DataFormatException {
        if (found != (double) expected) {
            throw new DataFormatException(
                    "holds " + (long) found + " bytes, where the piece's counts call for " + expected);
        }
    }

    private static void inflate(byte[] block, ByteBuffer into) throws DataFormatException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(block);
            inflater.inflate(into);
            if (!inflater.finished()) {
                throw new DataFormatException("a block does not end where it should");
            }
        } catch (DataFormatException e) {
            throw new DataFormatException("has damaged zlib data: " + e.getMessage());
        } finally {
            inflater.end();
        }
    }
}
