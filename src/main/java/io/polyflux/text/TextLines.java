package io.polyflux.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.polyflux.error.InputException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/** The lines of a text file of any size, whichever encoding and line ends it has. */
public final class TextLines {
    private static final int MAX_LINE = 1 << 24;

    /** A byte-order mark, and the end-of-file mark of DOS. */
    private static final String MARKS = "[\uFEFF\u001A]";

    private final Path file;
    private final SeekableByteChannel channel;
    private final Reader reader;
    private final boolean wide;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int filled;
    private int number;
    private boolean afterReturn;

    private TextLines(Path file, SeekableByteChannel channel) throws IOException {
        this.file = file;
        this.channel = channel;
        PushbackInputStream in = new PushbackInputStream(Channels.newInputStream(channel), Encodings.TELLING_BYTES);
        byte[] start = in.readNBytes(Encodings.TELLING_BYTES);
        in.unread(start);
        Optional<Charset> charset = Encodings.wideCharsetOf(start);
        wide = charset.isPresent();
        reader = new InputStreamReader(in, charset.orElse(ISO_8859_1));
    }

    /** Opens the file for as long as {@code reading} takes. */
    public static <T> T read(Path file, Function<TextLines, T> reading) {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            return reading.apply(new TextLines(file, channel));
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    /** Moves to the next line that is not blank, if there is one. */
    public boolean advance() {
        while (nextLine()) {
            if (!text().isBlank()) {
                return true;
            }
        }
        return false;
    }

    public String text() {
        return line.toString();
    }

    /** The number of the present line, from 1. */
    public int number() {
        return number;
    }

    /** The share of the file that has been read, give or take a buffer. */
    public double fractionRead() {
        try {
            return (double) channel.position() / Math.max(1, channel.size());
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    public InputException mistake(String cause) {
        return mistakeOn(number, cause);
    }

    public InputException mistakeOn(int lineNumber, String cause) {
        return InputException.at(file.toString(), lineNumber, cause);
    }

    private boolean nextLine() {
        line.setLength(0);
        if (afterReturn && hasMore() && buffer[position] == '\n') {
            position++;
        }
        if (!hasMore()) {
            return false;
        }
        number++;
        boolean plain = true;
        boolean ended = false;
        while (!ended && hasMore()) {
            int from = position;
            for (; position < filled && buffer[position] != '\n' && buffer[position] != '\r'; position++) {
                plain &= (buffer[position] >= ' ' && buffer[position] <= '~') || buffer[position] == '\t';
            }
            line.append(buffer, from, position - from);
            if (line.length() > MAX_LINE) {
                throw mistake("the line is longer than " + MAX_LINE + " characters, which is the limit");
            }
            ended = position < filled;
        }
        afterReturn = ended && buffer[position++] == '\r';
        if (!plain) {
            decode();
        }
        return true;
    }

    private void decode() {
        String text = line.toString();
        if (text.indexOf('\0') >= 0) {
            throw mistake("this is not a text file");
        }
        if (!wide) {
            text = Encodings.decode(text.getBytes(ISO_8859_1), 0, text.length()).text();
        }
        line.setLength(0);
        line.append(text.replaceAll(MARKS, "").replace('\u00A0', ' ').replace('\u2212', '-'));
    }

    private boolean hasMore() {
        if (position == filled) {
            try {
                filled = Math.max(0, reader.read(buffer));
            } catch (IOException e) {
                throw InputException.unreadable(file, e);
            }
            position = 0;
        }
        return position < filled;
    }
}
