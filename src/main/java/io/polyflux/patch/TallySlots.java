package io.polyflux.patch;

import io.polyflux.mesh.Mesh;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The slots of a patch's own cells that count towards one tally. */
@SuppressWarnings("ArrayRecordComponent") // The face loop reads the array in place.
public record TallySlots(int tally, int sign, int[] slots) {
    static TallySlots[] of(LocalCells cells, Block[] blockOf, SideGroups groups) {
        Mesh mesh = cells.mesh();
        Map<SideGroups.Term, IntStream.Builder> slots = new LinkedHashMap<>();
        for (int local = 0; local < cells.ownCount(); local++) {
            Block block = blockOf[local];
            int perSide = block.points() / block.sides();
            for (int point = 0; point < block.points(); point++) {
                for (SideGroups.Term term : groups.talliesOf(mesh.firstSide(cells.cellAt(local)) + point / perSide)) {
                    slots.computeIfAbsent(term, key -> IntStream.builder())
                            .add(block.slot(local - block.first(), point));
                }
            }
        }
        return slots.entrySet().stream()
                .map(entry -> new TallySlots(
                        entry.getKey().tally(),
                        entry.getKey().sign(),
                        entry.getValue().build().toArray()))
                .toArray(TallySlots[]::new);
    }
}
