package io.polyflux.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.polyflux.mesh.Mesh;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Binary layouts that only other machines or older releases of Gmsh write. */
class GmshBinaryTest {

    /** After the section's name, each field is tagged: i for int, z for a size, d for double, t for a line of text. */
    private static final Map<String, List<String>> SECTIONS = Map.of(
            "2.2",
            List.of(
                    "Nodes t3 i1 d0 d0 d0 i2 d2 d0 d0 i3 d0 d3 d0",
                    "Elements t2 i1 i1 i2 i1 i7 i1 i1 i2 i2 i1 i2 i5 i0 i1 i1 i2 i3"),
            "4",
            List.of(
                    "Entities z0 z1 z1 z0 i4 d0 d0 d0 d2 d0 d0 z1 i7 z0 i1 d0 d0 d0 d2 d3 d0 z0 z1 i4",
                    "Nodes z1 z3 i1 i2 i0 z3 i1 d0 d0 d0 i2 d2 d0 d0 i3 d0 d3 d0",
                    "Elements z2 z2 i4 i1 i1 z1 i1 i1 i2 i1 i2 i2 z1 i5 i1 i2 i3"),
            "4.1",
            List.of(
                    "Entities z0 z1 z1 z0 i4 d0 d0 d0 d2 d0 d0 z1 i7 z0 i1 d0 d0 d0 d2 d3 d0 z0 z1 i4",
                    "Nodes z1 z3 z1 z3 i2 i1 i0 z3 z1 z2 z3 d0 d0 d0 d2 d0 d0 d0 d3 d0",
                    "Elements z2 z2 z1 z5 i1 i4 i1 z1 z1 z1 z2 i2 i1 i2 z1 z5 z1 z2 z3"));

    @ParameterizedTest
    @CsvSource({"2.2, 8, 8", "4, 8, 8", "4, 8, 4", "4.1, 8, 8", "4.1, 4, 4"})
    void readsEitherByteOrderAndWordSize(String version, int dataSize, int sizeBytes) {
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            ByteBuffer file = ByteBuffer.allocate(1000).order(order);
            line(file, "$MeshFormat\n" + version + " 1 " + dataSize);
            line(file.putInt(1), "\n$EndMeshFormat");
            SECTIONS.get(version).forEach(section -> write(file, section.split(" "), sizeBytes));

            Mesh mesh = Samples.parse(Arrays.copyOf(file.array(), file.position()));

            assertThat(mesh.area(0)).isEqualTo(3);
            assertThat(mesh.elementNumber(0)).isEqualTo(5);
            assertThat(mesh.boundaries()).containsOnly(entry("7", new int[] {0}));
        }
    }

    private static void write(ByteBuffer file, String[] section, int sizeBytes) {
        line(file, "$" + section[0]);
        for (String field : Arrays.copyOfRange(section, 1, section.length)) {
            int value = Integer.parseInt(field.substring(1));
            switch (field.charAt(0) == 'z' && sizeBytes == 4 ? 'i' : field.charAt(0)) {
                case 'i' -> file.putInt(value);
                case 'z' -> file.putLong(value);
                case 'd' -> file.putDouble(value);
                default -> line(file, field.substring(1));
            }
        }
        line(file, "\n$End" + section[0]);
    }

    private static void line(ByteBuffer file, String text) {
        file.put((text + "\n").getBytes(StandardCharsets.US_ASCII));
    }
}
