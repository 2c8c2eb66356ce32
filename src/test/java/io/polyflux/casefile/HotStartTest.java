package io.polyflux.casefile;

import static io.polyflux.casefile.SampleCases.GAS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.cli.Invocation;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.io.MeshFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HotStartTest {
    private static final String BEACH = """
            mesh.rectangle = { x = [0, 10], y = [0, 2], cells = [12, 3], shape = "polygons" }
            equations = { system = "shallow-water", bed = "x / 8 + y^2 / 20" }
            boundary.default.type = "wall"
            time.end = 1
            output.every = 0.5
            [initial]
            surface = "if(x < 3, 1.5, 0.8)"
            """;
    private static final String WAVE = GAS.replace("steps = 5", "end = 0.1\n[output]\nevery = 0.05");

    @TempDir
    Path folder;

    private Invocation run(String text, String out) {
        Path file = SampleCases.write(folder.resolve("case.toml"), text);
        return Invocation.of("run", file, "--quiet", "--threads", 1, "--out", folder.resolve(out));
    }

    private static String from(String text, String keys) {
        return text.replaceFirst("\\[initial]\n[^\\[]*", "[initial]\n" + keys + "\n");
    }

    private void assertSameState(String first, String second, String... names) {
        Mesh a = MeshFiles.read(folder.resolve(first));
        Mesh b = MeshFiles.read(folder.resolve(second));
        for (String name : names) {
            assertThat(b.cellData(name).orElseThrow())
                    .containsExactly(a.cellData(name).orElseThrow(), within(1e-12));
        }
    }

    @Test
    void waterStartsFromTheFrameShoreAndAll() {
        run(BEACH, "first");
        run(from(BEACH, "file = 'first'\ntime = 0.5"), "second");
        assertSameState(
                "first/solution-00001.vtu", "second/solution-00000.vtu", "depth", "discharge[0]", "discharge[1]");
    }

    @Test
    void gasCarriesOnAsIfUnbroken() {
        run(WAVE, "first");
        run(from(WAVE, "file = 'first/solution-00001.vtu'"), "second");
        assertSameState("first/solution-00002.vtu", "second/solution-00001.vtu", "density", "velocity[0]", "pressure");
    }

    @Test
    void aPolynomialFrameGivesItsAverages() {
        run(BEACH.replace("output.every", "output.detail = 'polynomial'\noutput.every"), "pieces");
        run(BEACH, "whole");
        String hot = from(BEACH, "file = 'pieces'");
        run(hot, "second");
        assertSameState("whole/solution-00002.vtu", "second/solution-00000.vtu", "depth", "discharge[0]");
        assertThatThrownBy(() -> SampleCases.read(folder, hot.replace("[0, 10]", "[0, 11]")))
                .hasMessageContaining("another mesh");
    }

    @Test
    void theLastFrameIsTheDefaultAndAGivenKeyReplacesTheFrames() {
        run(BEACH, "first");
        run(from(BEACH, "file = 'first/solution.pvd'\nu = 0"), "second");
        assertSameState("first/solution-00002.vtu", "second/solution-00000.vtu", "depth", "velocity[1]");
        assertThat(MeshFiles.read(folder.resolve("second/solution-00000.vtu"))
                        .cellData("velocity[0]")
                        .orElseThrow())
                .containsOnly(0);
    }

    @Test
    void aChangedPieceOfTheFrameStopsAResume() throws IOException {
        run(BEACH, "first");
        Path piece = Files.copy(folder.resolve("first/solution-00001.vtu"), folder.resolve("piece.vtu"));
        Files.writeString(folder.resolve("frame.pvtu"), """
                <VTKFile type="PUnstructuredGrid"><PUnstructuredGrid>
                <Piece Source="piece.vtu"/></PUnstructuredGrid></VTKFile>""");
        assertThat(run(from(BEACH, "file = 'frame.pvtu'"), "second").status()).isZero();
        Object[] resume = {"run", folder.resolve("case.toml"), "--resume", "--out", folder.resolve("second")};
        assertThat(Invocation.of(resume).status()).isZero();

        Files.copy(folder.resolve("first/solution-00002.vtu"), piece, StandardCopyOption.REPLACE_EXISTING);
        assertThat(Invocation.of(resume).err()).contains("initial.file names a file whose content has changed");
    }

    @Test
    void anotherMeshSystemOrTimeIsRefusedAndSoIsTheSameFolder() {
        run(BEACH, "first");
        String hot = from(BEACH, "file = 'first'");
        for (List<String> fault : List.of(
                List.of(hot.replace("[12, 3]", "[12, 4]"), "cells, and the case's mesh has"),
                List.of(hot.replace("[0, 10]", "[0, 11]"), "another mesh: the case's element"),
                List.of(hot.replaceFirst("equations = .*", "equations.system = 'euler'"), "has no density"),
                List.of(hot + "time = 0.7", "the nearest are at 0.5 and 1.0"))) {
            assertThatThrownBy(() -> SampleCases.read(folder, fault.get(0))).hasMessageContaining(fault.get(1));
        }
        assertThat(run(hot, "first").err()).contains("choose another with --out");
    }
}
