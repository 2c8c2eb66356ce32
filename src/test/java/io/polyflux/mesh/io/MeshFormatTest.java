package io.polyflux.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.mesh.Ground;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.MeshSummary;
import io.polyflux.mesh.Ragged;
import io.polyflux.mesh.Refinement;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MeshFormatTest {

    @Property(tries = 40, seed = "7")
    void vtuGivesBackTheSameMesh(@ForAll long seed) {
        Mesh mesh = Ragged.mesh(seed);
        Mesh back = Samples.parse(Samples.written(mesh, MeshFormat.VTU));

        assertThat(MeshSummary.of(back)).isEqualTo(MeshSummary.of(mesh));
        assertThat(back.interiorLines())
                .usingRecursiveComparison()
                .ignoringCollectionOrder()
                .isEqualTo(mesh.interiorLines());
        assertThat(back.cellDataNames()).containsExactly("manning");
        assertSameData(back, mesh);
    }

    @Property(tries = 40, seed = "8")
    void gmshGivesBackTheSameMeshWithEveryCellInARegion(@ForAll long seed) {
        Mesh mesh = Refinement.of(Ragged.mesh(seed), 1);
        Mesh back = Samples.parse(Samples.written(mesh, MeshFormat.GMSH));

        MeshSummary before = MeshSummary.of(mesh);
        assertThat(MeshSummary.of(back))
                .usingRecursiveComparison()
                .comparingOnlyFields("triangles", "quads", "boundaries", "interiorLines", "limitingSize")
                .isEqualTo(before);
        assertThat(MeshSummary.of(back).regions())
                .containsAllEntriesOf(before.regions())
                .containsEntry(
                        "domain",
                        mesh.cellCount() - before.regions().values().stream().reduce(0, Integer::sum));
        assertSameData(back, mesh);
    }

    @Test
    void aCellStaysInBothItsRegions() {
        Mesh mesh = Samples.mesh("surface-in-two-groups-v22");

        for (MeshFormat format : MeshFormat.values()) {
            Ground.assertSame(Samples.parse(Samples.written(mesh, format)), mesh);
        }
    }

    @Test
    void refinementOfACurvedFileFollowsItsCircle() {
        Mesh mesh = Samples.mesh("cylinder-quad16-v41-binary");
        Mesh refined = Refinement.of(mesh, 2);

        assertThat(refined.warnings()).isEmpty();
        assertThat(IntStream.of(refined.boundaries().get("cylinder")).map(refined::startNode))
                .allSatisfy(node -> assertThat(Math.hypot(refined.fileX(node), refined.fileY(node)))
                        .isCloseTo(0.5, within(5e-4)));
    }

    private static void assertSameData(Mesh back, Mesh mesh) {
        assertThat(back.nodeData("bed").orElseThrow())
                .isEqualTo(mesh.nodeData("bed").orElseThrow());
        assertThat(back.cellData("manning").orElseThrow())
                .isEqualTo(mesh.cellData("manning").orElseThrow());
    }
}
