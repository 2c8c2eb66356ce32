package io.polyflux.casefile;

import io.polyflux.flux.Boundary;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.BoundaryCondition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the tables under {@code [boundary]} into conditions, each with its sides. */
final class BoundaryTable {
    private final Section section;
    private final Physics physics;
    private final Fields fields;
    private final double end;

    BoundaryTable(Section section, Physics physics, Fields fields, double end) {
        this.section = section;
        this.physics = physics;
        this.fields = fields;
        this.end = end;
    }

    List<Boundary> read(Optional<Mesh> mesh, Set<String> joinedNames) {
        if (mesh.isEmpty()) {
            section.keys().forEach(name -> condition(section.table(name), new int[0]));
            return List.of();
        }
        SideClaims claims = new SideClaims(mesh.get(), joinedNames, section.keys());
        List<Boundary> boundaries = new ArrayList<>();
        for (String name : section.keys()) {
            Section table = section.table(name);
            int[] sides = claims.sidesOf(name, table);
            condition(table, sides).ifPresent(condition -> {
                int[] own = claims.claim(name, table, sides);
                if (own.length > 0) {
                    boundaries.add(new Boundary(name, own, condition));
                }
            });
        }
        claims.requireAllNamed(section);
        return List.copyOf(boundaries);
    }

    private Optional<BoundaryCondition> condition(Section table, int[] sides) {
        Optional<BoundaryKind> kind =
                table.required("type", entry -> entry.choice(List.of(BoundaryKind.values()), BoundaryKind::key));
        if (kind.isEmpty()) {
            table.abandon();
        }
        return kind.map(known -> known.read(table, physics, fields.onSides(sides, end)));
    }
}
