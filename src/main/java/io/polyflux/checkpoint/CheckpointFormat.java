package io.polyflux.checkpoint;

import java.nio.ByteOrder;

/** The constants of the file format, which docs/checkpoints.md describes. */
final class CheckpointFormat {
    /** The magic, the version after it and the checksum at the end keep their places in every version. */
    static final String MAGIC = "PFLXCKPT";

    static final int VERSION = 1;
    static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;
    static final int BUFFER_BYTES = 1 << 16;

    static final int NUMBERS = 1;
    static final int CELLS = 2;
    static final int COUNT = 3;
    static final int TEXT = 4;

    private CheckpointFormat() {}
}
