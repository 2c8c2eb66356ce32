package io.polyflux.mesh.io;

import io.polyflux.error.InputException;
import io.polyflux.text.Decimals;
import java.nio.ByteBuffer;

/** A position in a file, from which words, numbers, lines and raw bytes are read. Its errors name the place. */
final class Cursor {
    static final int LONGEST_QUOTE = 40;

    private final Source source;
    private final byte[] bytes;
    private int position;
    private int itemStart;
    private boolean binary;
    private String context = "its header";

    Cursor(Source source) {
        this.source = source;
        this.bytes = source.bytes();
    }

    /** From now on places are byte offsets, because lines mean nothing in a binary file. */
    void markBinary() {
        binary = true;
    }

    /** Names the part of the file being read, for messages. */
    void enter(String part) {
        context = part;
    }

    int position() {
        return position;
    }

    void moveTo(int newPosition) {
        position = newPosition;
    }

    int remaining() {
        return bytes.length - position;
    }

    /** Where the item read last begins. */
    int itemStart() {
        return itemStart;
    }

    long integer() {
        nextWord();
        try {
            return Decimals.integer(bytes, itemStart, position);
        } catch (NumberFormatException e) {
            throw unexpected("a whole number");
        }
    }

    double real() {
        nextWord();
        try {
            return Decimals.real(bytes, itemStart, position);
        } catch (NumberFormatException e) {
            throw unexpected(lastItem().contains(",") ? "a number with a decimal point and no comma" : "a number");
        }
    }

    String word() {
        nextWord();
        return source.text(itemStart, position);
    }

    /** The text from the next word to the end of its line, without trailing blanks. */
    String line() {
        nextWord();
        skipToLineEnd();
        return source.text(itemStart, position).trim();
    }

    private void nextWord() {
        int start = position;
        while (start < bytes.length && isBlank(bytes[start])) {
            start++;
        }
        if (start == bytes.length) {
            throw cutShort();
        }
        int end = start;
        while (end < bytes.length && !isBlank(bytes[end])) {
            end++;
        }
        itemStart = start;
        position = end;
    }

    /** Whether only blanks are left on this line. */
    boolean atLineEnd() {
        int next = position;
        while (next < bytes.length && isBlank(bytes[next]) && !isLineEnd(bytes[next])) {
            next++;
        }
        return next == bytes.length || isLineEnd(bytes[next]);
    }

    /** Steps over the rest of the line and exactly one byte more, as is needed before binary data. */
    void finishLine() {
        skipToLineEnd();
        position = Math.min(position + 1, bytes.length);
    }

    private void skipToLineEnd() {
        while (position < bytes.length && !isLineEnd(bytes[position])) {
            position++;
        }
    }

    /** Moves to the next line that begins with an ASCII prefix, in either case; false if the file ends first. */
    boolean seekLine(String prefix) {
        while (position < bytes.length) {
            if (isBlank(bytes[position])) {
                position++;
            } else if (startsWith(prefix)) {
                return true;
            } else {
                skipToLineEnd();
            }
        }
        return false;
    }

    private boolean startsWith(String prefix) {
        int matched = 0;
        while (matched < Math.min(prefix.length(), remaining())
                && Character.toLowerCase((char) bytes[position + matched])
                        == Character.toLowerCase(prefix.charAt(matched))) {
            matched++;
        }
        return matched == prefix.length();
    }

    /** The whole file, for reading at the offsets that {@link #take} returns. */
    ByteBuffer buffer() {
        return ByteBuffer.wrap(bytes);
    }

    /** Steps over raw bytes and returns the offset of the first. */
    int take(int count) {
        if (count > remaining()) {
            throw cutShort();
        }
        itemStart = position;
        position += count;
        return itemStart;
    }

    /** Checks a count of items still to come against the bytes that are left. */
    int checkedCount(long count, String items) {
        if (count < 0) {
            throw error("the number of " + items + " in " + context + " is " + count + ", which is negative");
        }
        if (count > remaining()) {
            throw error("the file ends inside " + context + ", or a count is wrong: " + count + " " + items
                    + " cannot fit in the " + remaining() + " bytes left");
        }
        return (int) count;
    }

    String place(long offset) {
        return binary ? source.byteAt(offset) : source.lineAt(offset);
    }

    InputException error(String cause) {
        return errorAt(itemStart, cause);
    }

    InputException errorAt(long offset, String cause) {
        return new InputException(place(offset) + ": " + cause);
    }

    /** The word read last is not what the format calls for. */
    InputException unexpected(String expected) {
        if (remaining() == 0) {
            return cutShort();
        }
        return error("expected " + expected + " in " + context + ", but found \"" + lastItem() + "\"");
    }

    InputException cutShort() {
        return errorAt(bytes.length, "the file ends inside " + context + "; it was cut short");
    }

    private String lastItem() {
        return source.text(itemStart, Math.min(position, itemStart + LONGEST_QUOTE))
                .replaceAll("\\p{Cc}", "?");
    }

    private static boolean isBlank(byte character) {
        return character <= ' ' && (character == ' ' || (character >= '\t' && character <= '\r'));
    }

    private static boolean isLineEnd(byte character) {
        return character == '\n' || character == '\r';
    }
}
