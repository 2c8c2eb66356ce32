package io.polyflux.patch;

import io.polyflux.mesh.Mesh;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The slots of a patch's own cells that count towards one tally. */
@SuppressWarnings("ArrayRecordComponent") // The face loop reads the array in place.
public record TallySlots(int tally, int[] slots) {
    static TallySlots[] of(LocalCells cells, Block[] blockOf, SideGroups groups) {
        Mesh mesh = cells.mesh();
        Map<Integer, IntStream.Builder> slots = new TreeMap<>();
        for (int local = 0; local < cells.ownCount(); local++) {
            Block block = blockOf[local];
            int perSide = block.points() / block.sides();
            for (int point = 0; point < block.points(); point++) {
                for (int tally : groups.talliesOf(mesh.firstSide(cells.cellAt(local)) + point / perSide)) {
                    slots.computeIfAbsent(tally, key -> IntStream.builder())
                            .add(block.slot(local - block.first(), point));
                }
            }
        }
        return slots.entrySet().stream()
                .map(entry ->
                        new TallySlots(entry.getKey(), entry.getValue().build().toArray()))
                .toArray(TallySlots[]::new);
    }
}
