package io.polyflux.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.polyflux.error.InputException;
import io.polyflux.mesh.MeshSummary;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a file, the outcome is a usable mesh or a message for the user. */
class DamagedFilesTest {
    private static final int MUTANTS = Integer.getInteger("polyflux.mutants", 150);
    private static final List<String> WORDS = List.of(
            "0", "-1", "1", "2", "3", "15", "2147483647", "-2147483648", "99999999999", "1e29", "1e-300", "nan", "");

    static List<String> samples() {
        return List.of(
                "tri-v1",
                "tri-v22-binary",
                "tri-v40",
                "partitioned-v41",
                "nodedata-bed-v22",
                "nodedata-bed-v41-binary",
                "cylinder-quad16-v41-binary",
                "surface-in-two-groups-v22",
                "ascii.vtu",
                "base64-big-endian.vtu",
                "raw-zlib.vtu",
                "appended-base64-zlib.vtu",
                "pond.su2",
                "pond.2dm",
                "pond.14",
                "pond.node",
                "pond.ele",
                "pond.poly",
                "pond.off",
                "pond.vtk",
                "pond.vtp",
                "grid-v51-binary.vtk",
                "grid-strips-v42.vtk",
                "grid-lz4.vti",
                "grid-lzma.vtr",
                "grid.slf");
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aMutantIsReadOrRefused(String sample) {
        byte[] original = Samples.bytes(sample);
        Random random = new Random(sample.hashCode());
        // Under its own name, a Triangle file finds its partners.
        String name = Samples.FOLDER.resolve(sample).toString();
        int refused = 0;
        for (int i = 0; i < MUTANTS; i++) {
            try {
                MeshSummary summary = MeshSummary.of(MeshFiles.read(new Source(name, mutate(original, random))));
                assertThat(summary.limitingSize()).isPositive().isFinite();
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(Samples.FOLDER.toString());
                refused++;
            }
        }
        assertThat(refused).isStrictlyBetween(0, MUTANTS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"tri-v1", "tri-v22", "tri-v22-binary", "tri-v41", "tri-v41-binary", "ascii.vtu", "raw-zlib.vtu"})
    void aFileCutAnywhereIsRefused(String sample) {
        byte[] whole = Samples.bytes(sample);
        for (int length = whole.length - 2; length >= 0; length -= 7) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> Samples.parse(cut)).isInstanceOf(InputException.class);
        }
    }

    private static byte[] mutate(byte[] original, Random random) {
        StringBuilder text = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(2); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + random.nextInt(60));
            switch (random.nextInt(7)) {
                case 0 -> text.setCharAt(at, (char) random.nextInt(256));
                case 1 -> text.setCharAt(at, (char) (text.charAt(at) ^ (1 << random.nextInt(8))));
                case 2 -> text.delete(at, end);
                case 3 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 4 -> text.setLength(at);
                case 5 -> swapLines(text, random);
                default -> replaceWord(text, at, WORDS.get(random.nextInt(WORDS.size())));
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static void swapLines(StringBuilder text, Random random) {
        List<String> lines = Arrays.asList(text.toString().split("\n", -1));
        Collections.swap(lines, random.nextInt(lines.size()), random.nextInt(lines.size()));
        text.replace(0, text.length(), String.join("\n", lines));
    }

    private static void replaceWord(StringBuilder text, int at, String word) {
        int start = at;
        int end = at;
        while (start > 0 && text.charAt(start - 1) > ' ') {
            start--;
        }
        while (end < text.length() && text.charAt(end) > ' ') {
            end++;
        }
        text.replace(start, end, word);
    }
}
