package io.polyflux.output.gis;

import io.polyflux.output.gis.NetCdfHeader.Variable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Writes the numbers of a NetCDF file. A record counts only once it is whole, so the file is valid as it grows. */
final class NetCdfFile {
    /** NetCDF's own mark for a missing value, which is written for NaN. */
    static final float FILL = 9.96921e36f;

    private final FileChannel channel;
    private final NetCdfHeader header;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    private int records;

    NetCdfFile(FileChannel channel, NetCdfHeader header) {
        this.channel = channel;
        this.header = header;
    }

    /** Whether the file has this header, and at least so many records. */
    boolean holds(int count) throws IOException {
        byte[] found = Channels.newInputStream(channel.position(0)).readNBytes(header.encode().length);
        return channel.size() >= header.fileBytes(count)
                && Arrays.equals(
                        found,
                        headerWith(ByteBuffer.wrap(found).getInt(NetCdfHeader.RECORD_COUNT_OFFSET))
                                .array());
    }

    /** Writes the header, and drops all records but the first {@code count}. */
    void start(int count) throws IOException {
        records = count;
        channel.position(0);
        drain(headerWith(count));
        channel.truncate(header.fileBytes(count));
    }

    private ByteBuffer headerWith(int count) {
        return ByteBuffer.wrap(header.encode()).putInt(NetCdfHeader.RECORD_COUNT_OFFSET, count);
    }

    /** Writes all of a fixed variable, or a growing one's slice of the next record. */
    void put(Variable variable, int count, IntToDoubleFunction values) throws IOException {
        channel.position(header.offsetOf(variable) + (variable.grows() ? records * header.recordBytes() : 0));
        for (int i = 0; i < count; i++) {
            double value = values.applyAsDouble(i);
            switch (variable.type()) {
                case CHAR -> buffer.put((byte) value);
                case INT -> buffer.putInt((int) value);
                case FLOAT -> buffer.putFloat(Double.isNaN(value) ? FILL : (float) value);
                case DOUBLE -> buffer.putDouble(value);
            }
            if (!buffer.hasRemaining() || i == count - 1) {
                drain(buffer.flip());
            }
        }
    }

    void endRecord() throws IOException {
        records++;
        channel.position(NetCdfHeader.RECORD_COUNT_OFFSET);
        drain(buffer.putInt(records).flip());
    }

    private void drain(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
        bytes.clear();
    }
}
