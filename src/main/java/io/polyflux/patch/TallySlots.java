package io.polyflux.patch;

import io.polyflux.basis.LineRule;
import io.polyflux.mesh.Mesh;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The slots of a patch's own cells that count towards one tally, each with its signed weight. */
@SuppressWarnings("ArrayRecordComponent") // The face loop reads the arrays in place.
public record TallySlots(int tally, int[] slots, double[] weights) {
    private record Point(int slot, double weight) {}

    static TallySlots[] of(LocalCells cells, Block[] blockOf, LineRule rule, SideGroups groups) {
        Mesh mesh = cells.mesh();
        Map<SideGroups.Term, List<Point>> points = new LinkedHashMap<>();
        for (int local = 0; local < cells.ownCount(); local++) {
            Block block = blockOf[local];
            int cell = cells.cellAt(local);
            for (int point = 0; point < block.points(); point++) {
                int side = mesh.firstSide(cell) + point / rule.size();
                for (SideGroups.Term term : groups.talliesOf(side)) {
                    double along = rule.point(point % rule.size());
                    double x = mesh.originX()
                            + (mesh.centroidX(cell) + Side.of(mesh, side).offsetX(along));
                    double y = mesh.originY()
                            + (mesh.centroidY(cell) + Side.of(mesh, side).offsetY(along));
                    points.computeIfAbsent(term, key -> new ArrayList<>())
                            .add(new Point(
                                    block.slot(local - block.first(), point),
                                    term.sign() * groups.weight(term.tally(), x, y)));
                }
            }
        }
        return points.entrySet().stream()
                .map(entry -> new TallySlots(
                        entry.getKey().tally(),
                        entry.getValue().stream().mapToInt(Point::slot).toArray(),
                        entry.getValue().stream().mapToDouble(Point::weight).toArray()))
                .toArray(TallySlots[]::new);
    }
}
