package io.polyflux.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a resumed run must share with an unbroken one: everything but its warnings about the checkpoint that it found. */
final class Unbroken {
    private static final int FIRST_SECTION = 16;

    private Unbroken() {}

    static void assertSameFile(Path found, Path expected) throws IOException {
        if (found.endsWith("checkpoint.bin")) {
            assertThat(sections(found)).isEqualTo(sections(expected));
        } else {
            assertThat(Files.mismatch(found, expected)).as(found.toString()).isEqualTo(-1);
        }
    }

    static List<String> warnings(Path folder) throws IOException {
        List<String> warnings = new ArrayList<>();
        new ObjectMapper()
                .readTree(folder.resolve("summary.json").toFile())
                .required("warnings")
                .forEach(warning -> warnings.add(warning.asText()));
        warnings.removeIf(warning -> warning.matches(".*(has no checkpoint|checkpoint.bin is damaged).*"));
        return warnings;
    }

    /** All but the list of warnings, which the summary repeats. */
    private static Map<String, ByteBuffer> sections(Path checkpoint) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(checkpoint)).order(ByteOrder.LITTLE_ENDIAN);
        Map<String, ByteBuffer> sections = new LinkedHashMap<>();
        bytes.position(FIRST_SECTION);
        while (bytes.remaining() > Integer.BYTES) {
            int type = bytes.getInt();
            byte[] name = new byte[bytes.getInt()];
            byte[] data = new byte[(int) bytes.getLong()];
            bytes.get(name).get(data);
            sections.put(new String(name, UTF_8) + ", of type " + type, ByteBuffer.wrap(data));
        }
        sections.keySet().removeIf(name -> name.startsWith("warnings."));
        return sections;
    }
}
