package io.polyflux.casefile;

import io.polyflux.field.Field;
import io.polyflux.physics.StateField;
import io.polyflux.physics.exact.Jump;
import io.polyflux.physics.exact.RiemannSolution;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads {@code [exact]}: a Riemann problem for all variables, and fields for single ones.
 *
 * @param start the initial state, which stands in for a side of the Riemann problem that is not given
 */
record ExactTable(Section exact, Physics physics, StateField start, Fields fields) {

    Map<String, Field> read(double end) {
        Map<String, Field> solution = new LinkedHashMap<>();
        exact.optional("riemann", this::riemann)
                .flatMap(read -> read)
                .ifPresent(riemann -> solution.putAll(riemann.fields()));
        for (String component : physics.equations().components()) {
            fields.inCellsAt(end)
                    .optional(exact, component, Range.ANY)
                    .ifPresent(field -> solution.put(component, field));
        }
        return Collections.unmodifiableMap(solution);
    }

    private Optional<RiemannSolution> riemann(Entry entry) {
        Section table = exact.open(entry);
        Jump jump = jump(table);
        StateField left = side(table, "left");
        StateField right = side(table, "right");
        // After a mistake in the table, the jump is not where the user meant it.
        return fields.mesh()
                .filter(mesh -> table.isSound())
                .map(mesh -> entry.locating(() -> {
                    RiemannSides sides = new RiemannSides(physics.equations(), mesh, jump);
                    RiemannSolution solution = sides.solve(sides.state(left, true), sides.state(right, false));
                    sides.sampledCells().forEach(fields.files()::addLandmark);
                    return solution;
                }));
    }

    private StateField side(Section table, String key) {
        return table.optional(key, entry -> physics.states().read(table.open(entry), fields.unchanging()))
                .orElse(start);
    }

    private static Jump jump(Section table) {
        double x = table.orDefault("x", 0, entry -> entry.number(Range.ANY));
        double y = table.orDefault("y", 0, entry -> entry.number(Range.ANY));
        return table.optional("normal", entry -> {
                    List<Entry> normal = entry.pair("a direction such as [1, 0]");
                    double alongX = normal.get(0).number(Range.ANY);
                    double alongY = normal.get(1).number(Range.ANY);
                    double length = StrictMath.hypot(alongX, alongY);
                    if (length == 0) {
                        throw entry.expected("a direction such as [1, 0]");
                    }
                    return new Jump(x, y, alongX / length, alongY / length);
                })
                .orElse(new Jump(x, y, 1, 0));
    }
}
