package io.polyflux.casefile;

import io.polyflux.basis.CellRule;
import io.polyflux.field.Field;
import io.polyflux.mesh.Mesh;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/**
 * A run's {@code [initial]} table.
 *
 * @param fields the reader of its keys, which inherits the frame of a hot start
 */
record Start(Section keys, SystemKind system, Fields fields) {
    /** As a share of the depth. Methods differ a little in how they average a bed. */
    private static final double SAME_BED = 1e-3;

    private static final double ROUND_OFF = 1e-9;

    static Start read(Section keys, SystemKind system, Fields fields) {
        return new Start(keys, system, new HotStart(keys, system, fields).read());
    }

    /** Whether the flow is the frame's, with no part of it replaced. */
    boolean keepsFlow() {
        return List.of("file", "time", TracerKeys.KEY).containsAll(keys.keys());
    }

    /** A cell on these sides whose bed is not the frame's. */
    OptionalInt otherBed(Field bed, int[] sides) {
        Field earlier = fields.inherited().get("bed");
        if (earlier == null) {
            return OptionalInt.empty();
        }
        Field surface = fields.inherited().get("surface");
        Mesh mesh = fields.mesh().orElseThrow();
        CellRule rule = new CellRule(mesh, fields.sampling().initial());
        return Arrays.stream(sides)
                .map(mesh::cellOf)
                .filter(cell -> {
                    double was = rule.moveTo(cell).average(earlier, 0);
                    double depth = Math.max(0, rule.average(surface, 0) - was);
                    return Math.abs(rule.average(bed, 0) - was) > SAME_BED * depth + ROUND_OFF * (1 + Math.abs(was));
                })
                .findFirst();
    }
}
