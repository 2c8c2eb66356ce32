package io.polyflux.casefile;

import io.polyflux.flux.Boundary;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.BoundaryCondition;
import io.polyflux.physics.GivenState;
import io.polyflux.physics.Outflow;
import io.polyflux.physics.StateField;
import io.polyflux.physics.Wall;
import io.polyflux.physics.gas.Euler;
import io.polyflux.physics.water.ShallowWater;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the tables under {@code [boundary]} into conditions, each with its sides. A line inside has two per edge. */
final class BoundaryTable {
    private final Section section;
    private final Physics physics;
    private final Start start;
    private final StateField initial;
    private final Fields fields;
    private final double end;

    BoundaryTable(Section section, Physics physics, Start start, StateField initial, Fields fields, double end) {
        this.section = section;
        this.physics = physics;
        this.start = start;
        this.initial = initial;
        this.fields = fields;
        this.end = end;
    }

    /** The mesh, cut along those of its inner lines that have a condition. */
    static Mesh cut(Mesh mesh, List<Boundary> boundaries) {
        return mesh.cutAlong(boundaries.stream()
                .flatMapToInt(boundary -> Arrays.stream(boundary.sides()))
                .filter(side -> mesh.twin(side) >= 0)
                .toArray());
    }

    List<Boundary> read(Optional<Mesh> mesh, Set<String> joinedNames) {
        if (mesh.isEmpty()) {
            section.keys().forEach(name -> condition(name, section.table(name), new int[0]));
            return List.of();
        }
        SideClaims claims = new SideClaims(mesh.get(), joinedNames, section.keys());
        List<Boundary> boundaries = new ArrayList<>();
        for (String name : section.keys()) {
            Section table = section.table(name);
            int[] sides = claims.sidesOf(name, table);
            condition(name, table, sides).ifPresent(condition -> {
                int[] own = claims.claim(name, table, sides);
                if (own.length > 0) {
                    boundaries.add(new Boundary(name, own, condition));
                }
            });
        }
        claims.requireAllNamed(section);
        return List.copyOf(boundaries);
    }

    private Optional<BoundaryCondition> condition(String name, Section table, int[] sides) {
        Optional<BoundaryKind> kind = table.required("type", entry -> kind(name, entry, sides));
        if (kind.isEmpty()) {
            table.abandon();
        }
        return kind.map(known -> keys(known, name, table, sides));
    }

    private BoundaryKind kind(String name, Entry entry, int[] sides) {
        BoundaryKind kind = entry.choice(List.of(BoundaryKind.values()), BoundaryKind::key);
        if (!kind.suits(physics.equations())) {
            List<String> others = Arrays.stream(BoundaryKind.values())
                    .filter(other -> other.suits(physics.equations()))
                    .map(BoundaryKind::key)
                    .toList();
            String system = BoundaryKind.madeFor(Euler.class).contains(kind) ? "the Euler equations" : "shallow water";
            throw entry.mistake(
                    "\"" + kind.key() + "\" is for " + system + " only; choose from " + String.join(", ", others));
        }
        if (sides.length > 0) {
            checkPlace(kind, name, entry, fields.mesh().orElseThrow().twin(sides[0]) >= 0);
        }
        return kind;
    }

    private void checkPlace(BoundaryKind kind, String name, Entry entry, boolean inside) {
        if (inside && !kind.suitsLines()) {
            throw entry.mistake("\"" + name + "\" is a line inside the mesh, so it can only be a wall or a levee");
        }
        if (!inside && kind == BoundaryKind.LEVEE) {
            throw entry.mistake("a levee needs cells on both sides, but \"" + name + "\" has edges on the boundary");
        }
        if (!inside && fields.mesh().orElseThrow().interiorLines().containsKey(name)) {
            fields.files()
                    .warn(
                            entry,
                            "\"" + name + "\" also has edges inside the mesh, which stay open;"
                                    + " a thin wall needs a group of its own");
        }
    }

    private BoundaryCondition keys(BoundaryKind kind, String name, Section table, int[] sides) {
        return switch (kind) {
            case WALL -> new Wall();
            case OUTFLOW -> new Outflow(EarlierRun.outside(name, table, physics, start, sides));
            case STATE -> new GivenState(physics.states().read(table, fields.onSides(sides, end)));
            case LEVEL -> water(table, sides).level();
            case DISCHARGE -> water(table, sides).discharge();
            case NORMAL_DEPTH -> water(table, sides).normalDepth();
            case RATING_CURVE -> water(table, sides).ratingCurve();
            case OPEN_SEA -> water(table, sides).openSea(name, initial);
            case LEVEE -> water(table, sides).levee();
            case FARFIELD -> gas(table, sides).farfield();
            case PRESSURE_OUTLET ->
                gas(table, sides)
                        .pressureOutlet(
                                EarlierRun.backflow(name, table, physics, start).orElse(initial));
            case TOTAL_INLET -> gas(table, sides).totalInlet();
        };
    }

    private WaterBoundaryKeys water(Section table, int[] sides) {
        return new WaterBoundaryKeys((ShallowWater) physics.equations(), table, fields.onSides(sides, end), sides);
    }

    private GasBoundaryKeys gas(Section table, int[] sides) {
        return new GasBoundaryKeys((Euler) physics.equations(), table, fields.onSides(sides, end));
    }
}
