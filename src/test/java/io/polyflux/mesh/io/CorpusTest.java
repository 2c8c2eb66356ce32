package io.polyflux.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.polyflux.error.InputException;
import io.polyflux.mesh.Dual;
import io.polyflux.mesh.Ground;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.MeshSummary;
import io.polyflux.mesh.Refinement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every file of the reference corpus to its row of expected.tsv. */
@Tag("validation")
class CorpusTest {
    private static final Map<String, String> REFUSALS = Map.ofEntries(
            Map.entry("refuse-1d-only-v41.msh", "no 2D cells.*gmsh -2"),
            Map.entry("refuse-folded-v22.msh", ":\\d+: overlapping cells: the mesh is folded.*element \\d+ at \\("),
            Map.entry("refuse-geo-as-mesh.msh", "geometry script.*gmsh -2"),
            Map.entry("refuse-missing-node-v22.msh", ":\\d+: element 35 .*node 9999, which does not exist"),
            Map.entry("refuse-no-physical-surface-v22.msh", "no 2D cells.*Physical Surface"),
            Map.entry("refuse-non-manifold-v41.msh", ":\\d+: non-manifold.*from \\(1, .*three cells"),
            Map.entry("refuse-overlap-forgotten-hole-v41.msh", ":\\d+: overlapping cells: element \\d+ at .*hole"),
            Map.entry("refuse-tetrahedra-v41.msh", ":\\d+: this is a 3D mesh.*tetrahedra"),
            Map.entry("refuse-truncated-v41-binary.msh", "byte \\d+: the file ends inside \\$Nodes"),
            Map.entry("refuse-truncated-v41.msh", ":\\d+: the file ends inside \\$Elements"),
            Map.entry("refuse-zero-area-v22.msh", ":\\d+: element 92 at \\(.*zero area"));

    private static final Map<String, String> WARNINGS = Map.of(
            "unmerged-seam-v41.msh",
            "unmerged seam: 10 edges",
            "unmerged-seam-nonmatching-v41.msh",
            "hanging nodes: 12 edges",
            "saveall-v22.msh",
            "Mesh.SaveAll",
            "xz-plane-v41.msh",
            "x-z plane",
            "adcirc-shinnecock.14",
            "look like degrees",
            "adcirc-internal-overflow.14",
            "internal barriers (land7, land8, land9)");

    private record Row(Path file, List<String> columns) {
        String name() {
            return columns.get(0);
        }

        int count(int column) {
            return Integer.parseInt(columns.get(column));
        }
    }

    static List<Named<Row>> accepted() throws IOException {
        return rows("ok");
    }

    /** The largest would add time and nothing else. */
    static List<Named<Row>> modest() throws IOException {
        return accepted().stream()
                .filter(row -> row.getPayload().count(2) < 12_000)
                .toList();
    }

    static List<Named<Row>> refused() throws IOException {
        return rows("refuse");
    }

    private static List<Named<Row>> rows(String verdict) throws IOException {
        List<Named<Row>> rows = new ArrayList<>();
        for (String folder : List.of("gmsh", "public")) {
            Path directory = Path.of(System.getProperty("polyflux.shared"), "meshes", folder);
            for (String line : Files.readAllLines(directory.resolve("expected.tsv"))) {
                List<String> columns = List.of(line.split("\t"));
                if (columns.get(1).equals(verdict)) {
                    rows.add(Named.of(columns.get(0), new Row(directory.resolve(columns.get(0)), columns)));
                }
            }
        }
        return rows;
    }

    @ParameterizedTest
    @MethodSource("accepted")
    void givesTheExpectedValues(Row row) {
        Mesh mesh = MeshFiles.read(row.file);
        MeshSummary summary = MeshSummary.of(mesh);

        assertThat(List.of(summary.cells(), summary.triangles(), summary.quads(), summary.polygons()))
                .containsExactly(row.count(2), row.count(3), row.count(4), row.count(5));
        assertThat(summary.area()).isCloseTo(Double.parseDouble(row.columns.get(6)), withinPercentage(1e-7));
        assertThat(summary.boundaryEdges()).isEqualTo(row.count(7));
        Map<String, Integer> names = edgesByName(row.columns.get(8));
        assertThat(summary.unnamedBoundaryEdges()).isEqualTo(names.getOrDefault("(unnamed)", 0));
        names.remove("(unnamed)");
        assertThat(summary.boundaries()).isEqualTo(names);
        assertThat(summary.interiorLines())
                .isEqualTo(edgesByName(row.columns.get(9).replaceFirst("^(.*interior lines: |.*)", "")));
        if (WARNINGS.containsKey(row.name())) {
            assertThat(mesh.warnings()).singleElement().asString().contains(WARNINGS.get(row.name()));
        } else {
            assertThat(mesh.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("modest")
    void hasADualAndARefinementWithoutTinyCells(Row row) {
        Mesh mesh = MeshFiles.read(row.file);
        double size = MeshSummary.of(mesh).limitingSize();
        Mesh dual = Dual.of(mesh);
        Mesh refined = Refinement.of(mesh, 1);

        Ground.assertSame(Samples.parse(Samples.written(dual, MeshFormat.VTU)), mesh);
        assertThat(MeshSummary.of(dual).limitingSize()).isGreaterThan(size / 2);
        assertThat(refined.warnings()).isEqualTo(mesh.warnings());
        if (!mesh.isCurved()) {
            Ground.assertSame(refined, mesh);
        }
    }

    @ParameterizedTest
    @MethodSource("refused")
    void refusesWithTheCause(Row row) {
        assertThatThrownBy(() -> MeshFiles.read(row.file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(row.file.toString())
                .hasMessageFindingMatch(REFUSALS.get(row.name()));
    }

    private static Map<String, Integer> edgesByName(String list) {
        Map<String, Integer> edges = new HashMap<>();
        for (String entry : list.isEmpty() ? new String[0] : list.split(";|, ")) {
            String[] parts = entry.split("=");
            edges.put(parts[0].replaceFirst("^#", ""), Integer.parseInt(parts[1]));
        }
        return edges;
    }
}
