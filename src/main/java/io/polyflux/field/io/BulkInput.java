package io.polyflux.field.io;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is written for reading many bytes at a time. */
abstract class BulkInput extends InputStream {

    @Override
    public abstract int read(byte[] into, int from, int most) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 1 ? -1 : Byte.toUnsignedInt(one[0]);
    }
}
