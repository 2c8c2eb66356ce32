package io.polyflux.mesh.io;

import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;

/** The words and arrays of a legacy VTK file. Keywords are always text; binary numbers are big-endian. */
final class VtkLegacyInput {
    final Cursor cursor;
    private final boolean binary;

    /** Reads as far as the word DATASET. */
    VtkLegacyInput(Source source) {
        cursor = new Cursor(source);
        cursor.allowOneNumberALine();
        String previous = "";
        for (String word = keyword(); !word.equals("DATASET") || !previous.matches("ASCII|BINARY"); word = keyword()) {
            previous = word;
        }
        binary = previous.equals("BINARY");
        if (binary) {
            cursor.markBinary();
        }
    }

    String keyword() {
        return cursor.word().toUpperCase(Locale.ROOT);
    }

    /** Steps over the next word if it is this one. */
    boolean take(String keyword) {
        int start = cursor.position();
        cursor.skipBlanks();
        if (cursor.startsWith(keyword) && keyword().equals(keyword)) {
            return true;
        }
        cursor.moveTo(start);
        return false;
    }

    /** VTK writes a space in a name as %20. */
    String name() {
        String word = cursor.word();
        String escaped = word.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
        return URLDecoder.decode(escaped, StandardCharsets.UTF_8);
    }

    /** Not checked against the file's size, which the array that it counts will be. */
    int count() {
        long count = cursor.integer();
        if (count < 0 || count > Integer.MAX_VALUE) {
            throw cursor.unexpected("a count from 0 to " + Integer.MAX_VALUE);
        }
        return (int) count;
    }

    /** Reads the name of a type, and then so many numbers of it. */
    double[] numbers(long tuples, int components) {
        return array(keyword(), tuples, components).orElseThrow(() -> cursor.error("expected numbers, but found text"));
    }

    /** The array that starts on the next line, or nothing if it holds text. */
    Optional<double[]> array(String type, long tuples, int components) {
        Optional<double[]> values = Optional.empty();
        if (type.matches("(UTF8_)?STRING|VARIANT")) {
            skipStrings(cursor.checkedCount(tuples * components, "strings"), binary && !type.equals("VARIANT"));
        } else if (binary && type.equals("BIT")) {
            values = Optional.of(bits(tuples * components));
        } else {
            values = Optional.of(values(numberType(type), tuples * components));
        }
        skipMetadata(components);
        return values;
    }

    /** A colour is a byte in a binary file, and a fraction in text. */
    void skipColours(long count) {
        values(VtkNumberType.UINT8, count);
    }

    int[] indices(String type, int count) {
        double[] values = array(type, count, 1).orElseThrow(() -> cursor.error("expected indices, but found text"));
        int[] indices = new int[count];
        for (int i = 0; i < count; i++) {
            indices[i] = (int) values[i];
            if (indices[i] != values[i] || indices[i] < 0) {
                throw cursor.error("the list that ends here holds " + values[i] + ", which is not a count or an index");
            }
        }
        return indices;
    }

    private VtkNumberType numberType(String type) {
        Optional<VtkNumberType> known = VtkNumberType.named(
                switch (type) {
                    case "CHAR", "SIGNED_CHAR" -> "Int8";
                    case "UNSIGNED_CHAR", "BIT" -> "UInt8";
                    case "SHORT" -> "Int16";
                    case "UNSIGNED_SHORT" -> "UInt16";
                    case "INT", "VTKIDTYPE" -> "Int32";
                    case "UNSIGNED_INT" -> "UInt32";
                    case "LONG" -> "Int64";
                    case "UNSIGNED_LONG" -> "UInt64";
                    case "FLOAT" -> "Float32";
                    case "DOUBLE" -> "Float64";
                    default -> type.replaceFirst("^VTKTYPE", "");
                });
        return known.orElseThrow(() -> cursor.unexpected("a type of number, such as double,"));
    }

    private double[] values(VtkNumberType type, long count) {
        if (binary) {
            cursor.finishWholeLine();
        }
        double[] values = new double[cursor.checkedCount(count, "values", binary ? type.bytes : 2)];
        ByteBuffer bytes = cursor.buffer();
        if (binary) {
            bytes.position(cursor.take(values.length * type.bytes));
        }
        boolean fractional = type == VtkNumberType.FLOAT32 || type == VtkNumberType.FLOAT64;
        for (int i = 0; i < values.length; i++) {
            values[i] = binary ? type.next(bytes) : fractional ? cursor.real() : cursor.realWithoutComma();
        }
        return values;
    }

    private double[] bits(long count) {
        cursor.finishWholeLine();
        int start = cursor.take(cursor.checkedCount((count + 7) / 8, "bytes"));
        ByteBuffer bytes = cursor.buffer();
        double[] values = new double[(int) Math.min(count, Source.MAX_BYTES)];
        for (int i = 0; i < values.length; i++) {
            values[i] = (bytes.get(start + i / 8) >> (7 - i % 8)) & 1;
        }
        return values;
    }

    /** In binary, the top two bits of a string's length say whether that length takes 8, 4, 2 or 1 bytes. */
    private void skipStrings(int count, boolean counted) {
        cursor.finishWholeLine();
        ByteBuffer bytes = cursor.buffer();
        for (int i = 0; i < count; i++) {
            if (counted) {
                int first = Byte.toUnsignedInt(bytes.get(cursor.take(1)));
                long length = first & 0x3F;
                for (int more = (8 >> (first >> 6)) - 1; more > 0; more--) {
                    length = (length << 8) | Byte.toUnsignedInt(bytes.get(cursor.take(1)));
                }
                cursor.take(cursor.checkedCount(length, "characters"));
            } else {
                cursor.finishWholeLine();
            }
        }
    }

    /** It ends at a blank line, but a component without a name has one too. */
    private void skipMetadata(int components) {
        if (take("METADATA")) {
            if (take("COMPONENT_NAMES")) {
                skipStrings(cursor.checkedCount(components, "names"), false);
            } else if (take("INFORMATION")) {
                for (int keys = cursor.checkedCount(cursor.integer(), "keys"); keys > 0; keys--) {
                    cursor.finishWholeLine();
                    cursor.seekLine("DATA");
                }
                cursor.finishWholeLine();
            } else {
                cursor.finishWholeLine();
            }
            while (!cursor.atLineEnd()) {
                cursor.finishWholeLine();
            }
        }
    }
}
