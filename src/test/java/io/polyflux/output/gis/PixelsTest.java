package io.polyflux.output.gis;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.mesh.Mesh;
import io.polyflux.simulation.Placement;
import io.polyflux.simulation.TestMeshes;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PixelsTest {
    private final Mesh tenMetreSquares = TestMeshes.QUADS.box(100, 50, 10, 5);

    @ParameterizedTest
    @EnumSource(TestMeshes.class)
    void eachPixelGetsTheCellUnderItsCentre(TestMeshes kind) {
        Mesh mesh = TestMeshes.placed(kind.box(30, 20, 6, 5), new Placement(1, 0.4, 382_000.3, 6_354_000.7));
        PixelGrid grid = PixelGrid.ofSize(mesh, 0.7, Optional.empty());
        CellPixels pixels = new CellPixels(mesh, grid);
        int pixel = 0;
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                assertThat(pixels.cellAt(pixel++))
                        .isEqualTo(mesh.cellAt(grid.west() + 0.7 * (column + 0.5), grid.north() - 0.7 * (row + 0.5))
                                .orElse(CellPixels.OUTSIDE));
            }
        }
    }

    @Test
    void noPixelIsLostOnASideOrACorner() {
        Mesh mesh = TestMeshes.TRIANGLES.box(3, 3, 30, 30);
        CellPixels pixels = new CellPixels(mesh, new PixelGrid(0, 3, 0.2, 0.2, 15, 15));
        for (int pixel = 0; pixel < 15 * 15; pixel++) {
            assertThat(pixels.cellAt(pixel)).isNotEqualTo(CellPixels.OUTSIDE);
        }
    }

    @Test
    void pixelsAreRoundWithoutATerrain() {
        assertThat(PixelGrid.suiting(TestMeshes.QUADS.box(90, 45, 10, 5), Optional.empty()))
                .isEqualTo(new PixelGrid(0, 46, 2, 2, 45, 23));
    }

    @Test
    void pixelsAreTheTerrainsUnlessThoseAreTooCoarseOrTooMany() {
        assertThat(suiting(2)).isEqualTo(new PixelGrid(-1, 51, 2, 2, 51, 26));
        assertThat(suiting(30)).isEqualTo(new PixelGrid(-1, 51, 10, 10, 11, 6));
        assertThat(suiting(0.01).pixelWidth()).isEqualTo(0.02);
    }

    private PixelGrid suiting(double terrainPixel) {
        PixelGrid terrain = new PixelGrid(-61, 111, terrainPixel, terrainPixel, 100_000, 100_000);
        return PixelGrid.suiting(tenMetreSquares, Optional.of(terrain));
    }
}
