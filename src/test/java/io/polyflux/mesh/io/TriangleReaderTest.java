package io.polyflux.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.polyflux.mesh.Mesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TriangleReaderTest {
    private static final String NODES = """
            # Numbered from 0, with two attributes and markers
            6 2 2 1
            0 0 0 7 8 1
            1 2 0 7 8 1
            2 0 2 7 9 5 # the top
            3 1 1 7 8 0
            4 0 1 7 8 0
            5 1 0 7 8 0
            """;
    private static final String ELEMENTS = "1 6 1\n0 0 1 2 3 4 5 0.5\n";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void anyOfTheFilesGivesTheMeshWithItsAttributesAndEdgeMarkers() throws IOException {
        for (Path file : List.of(
                write("bay.1.NODE", NODES),
                write("bay.1.ele", ELEMENTS),
                write("bay.1.edge", "3 1\n0 0 1 4\n1 1 2 0\n2 2 0 -3\n"))) {
            Mesh mesh = MeshFiles.read(file);

            assertThat(mesh.isCurved()).isFalse();
            assertThat(Samples.curveRadii(mesh, "4", 0, 0)).containsExactly(1.0);
            assertThat(mesh.boundaries()).containsOnlyKeys("4", "-3");
            assertThat(mesh.nodeData("attribute2").orElseThrow()).containsExactly(8, 8, 9);
            assertThat(mesh.nodeData("marker").orElseThrow()).containsExactly(1, 1, 5);
            assertThat(mesh.cellData("element_attribute1").orElseThrow()).containsExactly(0.5);
        }
    }

    @Test
    void aFaultIsPlacedInItsOwnFile() throws IOException {
        Path elements = write("bay.ele", ELEMENTS);
        assertThatThrownBy(() -> MeshFiles.read(elements)).hasMessageContaining("no .node file beside");

        Path nodes = write("bay.node", NODES.replace("1 2 0 7", "1 inf 0 7"));
        assertThatThrownBy(() -> MeshFiles.read(elements)).hasMessageStartingWith(nodes + ":4: node 1 is at");

        write("bay.node", NODES.replace("6 2 2 1", "6 3 1 1"));
        assertThatThrownBy(() -> MeshFiles.read(elements)).hasMessageStartingWith(nodes + ":2: this is a 3D mesh");

        write("bay.node", NODES);
        write("bay.ele", ELEMENTS.replace("1 6 1", "2 6 1"));
        assertThatThrownBy(() -> MeshFiles.read(nodes)).hasMessageContainingAll(elements + ":", "cut short");
    }
}
