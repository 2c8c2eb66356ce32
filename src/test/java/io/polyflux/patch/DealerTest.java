package io.polyflux.patch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.polyflux.error.BeyondPartException;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.Rectangle;
import io.polyflux.parallel.Ranks;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DealerTest {
    private static final int PATCH_CELLS = 12;
    private static final Mesh MESH = new Rectangle(5e5, 5e5 + 3, 0, 2, 45, 30, Rectangle.Shape.POLYGONS).mesh();
    private static final Partition WHOLE = new Partition(MESH, PATCH_CELLS);

    private static long cut(IntUnaryOperator ownerOfPosition) {
        IntUnaryOperator owner = side -> ownerOfPosition.applyAsInt(WHOLE.positionOf(MESH.cellOf(side)));
        return IntStream.range(0, MESH.sideCount())
                .filter(side -> side < MESH.twin(side) && owner.applyAsInt(side) != owner.applyAsInt(MESH.twin(side)))
                .count();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 7, 20})
    void costsAreEvenToWithinAPatch(int ranks) {
        Deal deal = new Dealer(WHOLE, ranks, sides -> sides == 6 ? 1 : 5).deal();
        long[] loads = new long[ranks];
        long[] patches = new long[WHOLE.patchCount()];
        for (int position = 0; position < MESH.cellCount(); position++) {
            int cost = MESH.sidesOf(WHOLE.cellAt(position)) == 6 ? 1 : 5;
            loads[deal.ownerOf(position)] += cost;
            patches[WHOLE.patchAt(position)] += cost;
        }
        assertThat(Arrays.stream(loads).max().orElseThrow())
                .isLessThanOrEqualTo(Arrays.stream(loads).sum() / ranks
                        + Arrays.stream(patches).max().orElseThrow());
    }

    @Test
    void theCutIsShorterThanThatOfRunsAlongTheCurve() {
        int ranks = 5;
        assertThat(cut(new Dealer(WHOLE, ranks, sides -> 1).deal()::ownerOf))
                .isLessThan(cut(position -> WHOLE.patchAt(position) * ranks / WHOLE.patchCount()));
    }

    @Test
    void noRankIsLeftEmptyHoweverUnevenTheCosts() {
        int ranks = WHOLE.patchCount();
        assertThat(new Dealer(WHOLE, ranks, sides -> sides == 6 ? 1 : 1000)
                        .deal()
                        .owners())
                .doesNotHaveDuplicates();
    }

    @Test
    void aPartHasTheGeometryOfTheWholeAndDoesNotTakeItsEdgeForABoundary() {
        Mesh part = Share.unpack(Ranks.alone(), new Dealer(WHOLE, 4, sides -> 1).shareOf(2, 1, new BitSet()))
                .mesh();
        assertThat(part.cellCount()).isBetween(MESH.cellCount() / 4, MESH.cellCount() / 2);
        assertThat(part.extent()).isEqualTo(MESH.extent());
        for (int cell = 0; cell < part.cellCount(); cell++) {
            int whole = part.wholeCell(cell);
            assertThat(part.describe(cell)).isEqualTo(MESH.describe(whole));
            for (int k = 0; k < part.sidesOf(cell); k++) {
                int side = part.firstSide(cell) + k;
                assertThat(Side.of(part, side)).isEqualTo(Side.of(MESH, MESH.firstSide(whole) + k));
                assertThat(!part.leavesPart(side) && part.twin(side) < 0)
                        .isEqualTo(MESH.twin(MESH.firstSide(whole) + k) < 0);
            }
        }
        int edge = IntStream.range(0, part.sideCount())
                .filter(part::leavesPart)
                .findFirst()
                .orElseThrow();
        assertThatThrownBy(() -> part.twin(edge)).isInstanceOf(BeyondPartException.class);
    }
}
