package io.polyflux.casefile;

import io.polyflux.flux.Boundary;
import io.polyflux.formula.Spelling;
import io.polyflux.mesh.Mesh;
import io.polyflux.simulation.Body;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads {@code output.forces}, and what its moments and coefficients refer to. */
final class ForceKeys {
    private static final String FORCES = "forces";
    private static final String LENGTH = "reference_length";
    private static final String CENTRE = "moment_centre";

    private final Optional<Mesh> mesh;
    private final List<Boundary> boundaries;
    private final Map<String, int[]> known = new LinkedHashMap<>();
    private final Set<String> listed = new HashSet<>();

    ForceKeys(Optional<Mesh> mesh, List<Boundary> boundaries) {
        this.mesh = mesh;
        this.boundaries = boundaries;
        for (Boundary boundary : boundaries) {
            known.put(boundary.name(), boundary.sides());
        }
        mesh.ifPresent(present -> present.boundaries().forEach(known::putIfAbsent));
    }

    List<Body> read(Section output, SystemKind system) {
        if (!output.has(FORCES)) {
            for (String key : List.of(LENGTH, CENTRE)) {
                output.optional(key, entry -> {
                    throw entry.mistake("belongs to output.forces, which is not given");
                });
            }
            return List.of();
        }
        double length = output.orDefault(LENGTH, 1, entry -> entry.number(Range.POSITIVE));
        Body.Reference reference = output.orDefault(CENTRE, new double[2], entry -> {
            List<Entry> point = entry.pair("a point such as [0.25, 0]");
            return new Body.Reference(
                    length, point.get(0).number(Range.ANY), point.get(1).number(Range.ANY));
        });
        return output.optional(FORCES, entry -> bodies(entry, system, reference))
                .orElse(List.of());
    }

    private List<Body> bodies(Entry entry, SystemKind system, Body.Reference reference) {
        if (system != SystemKind.EULER && system != SystemKind.SHALLOW_WATER) {
            throw entry.mistake("is for the Euler equations and shallow water only");
        }
        List<Body> bodies = new ArrayList<>();
        for (Entry item : entry.items("a list of boundary names such as [\"aerofoil\"]")) {
            String name = item.name();
            if (!listed.add(name)) {
                throw item.mistake("\"" + name + "\" is listed twice");
            }
            if (mesh.isPresent() && !known.containsKey(name)) {
                throw item.mistake(
                        "the mesh has no boundary \"" + name + "\"; " + Spelling.advice(name, known.keySet()));
            }
            mesh.ifPresent(present -> bodies.add(new Body(name, known.get(name), reference, present, boundaries)));
        }
        return bodies;
    }
}
