package io.polyflux.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Tells a file's encoding from its bytes, given that its first character is ASCII. */
public final class Encodings {
    static final int TELLING_BYTES = 8;
    private static final byte[] BOM = "\uFEFF".getBytes(UTF_8);
    /** Latin-1, with the additions that Windows editors make to it. */
    private static final Charset LEGACY = Charset.forName("windows-1252");

    private static final List<Signature> WIDE = List.of(
            new Signature("(FE00|a000)a000", Charset.forName("UTF-32LE")),
            new Signature("(00EF|000a)000a", Charset.forName("UTF-32BE")),
            new Signature("(FE|a0(?!00)).*", UTF_16LE),
            new Signature("(EF|0a(?!00)).*", UTF_16BE));

    /** How a file starts: F and E are the bytes FF and FE of a byte-order mark, 0 is zero, and a is any other. */
    private record Signature(String shape, Charset charset) {}

    /** Text, and whether its encoding was a guess. */
    public record Decoded(String text, boolean guessed) {}

    private Encodings() {}

    /** The content without a byte-order mark, and with UTF-16 or UTF-32 turned to UTF-8. It may be the same array. */
    public static byte[] narrowed(byte[] content) {
        return withoutBom(wideCharsetOf(content)
                .map(charset -> new String(content, charset).getBytes(UTF_8))
                .orElse(content));
    }

    /** Part of {@link #narrowed} content: as UTF-8 where that is valid, and otherwise as Latin-1. */
    public static Decoded decode(byte[] bytes, int from, int to) {
        try {
            ByteBuffer part = ByteBuffer.wrap(bytes, from, to - from);
            return new Decoded(UTF_8.newDecoder().decode(part).toString(), false);
        } catch (CharacterCodingException notUtf8) {
            return new Decoded(new String(bytes, from, to - from, LEGACY), true);
        }
    }

    static Optional<Charset> wideCharsetOf(byte[] content) {
        StringBuilder shape = new StringBuilder();
        for (int i = 0; i < Math.min(TELLING_BYTES, content.length); i++) {
            shape.append(
                    switch (Byte.toUnsignedInt(content[i])) {
                        case 0 -> '0';
                        case 0xFF -> 'F';
                        case 0xFE -> 'E';
                        default -> 'a';
                    });
        }
        return WIDE.stream()
                .filter(signature -> shape.toString().matches(signature.shape))
                .map(Signature::charset)
                .findFirst();
    }

    private static byte[] withoutBom(byte[] content) {
        int start = 0;
        while (start + BOM.length <= content.length
                && Arrays.equals(content, start, start + BOM.length, BOM, 0, BOM.length)) {
            start += BOM.length;
        }
        return start == 0 ? content : Arrays.copyOfRange(content, start, content.length);
    }
}
