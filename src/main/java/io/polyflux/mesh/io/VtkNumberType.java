package io.polyflux.mesh.io;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** The types of number in a VTK XML file. */
enum VtkNumberType {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    UINT64(8),
    FLOAT32(4),
    FLOAT64(8);

    final int bytes;

    VtkNumberType(int bytes) {
        this.bytes = bytes;
    }

    static Optional<VtkNumberType> named(String name) {
        return Arrays.stream(values())
                .filter(type -> type.name().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    /** A double holds every count and index that a file of 2 GB can need. */
    double next(ByteBuffer from) {
        return switch (this) {
            case INT8 -> from.get();
            case UINT8 -> Byte.toUnsignedInt(from.get());
            case INT16 -> from.getShort();
            case UINT16 -> Short.toUnsignedInt(from.getShort());
            case INT32 -> from.getInt();
            case UINT32 -> (double) Integer.toUnsignedLong(from.getInt());
            case INT64 -> (double) from.getLong();
            case UINT64 -> unsigned(from.getLong());
            case FLOAT32 -> from.getFloat();
            case FLOAT64 -> from.getDouble();
        };
    }

    private static double unsigned(long bits) {
        return (double) bits + (bits < 0 ? 0x1p64 : 0);
    }
}
