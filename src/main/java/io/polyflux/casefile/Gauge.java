package io.polyflux.casefile;

import io.polyflux.mesh.Mesh;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A named cell whose averages are recorded over time. */
public record Gauge(String name, int cell) {

    static List<Gauge> readAll(Section root, Optional<Mesh> mesh) {
        List<Section> sections = root.tables("gauge");
        List<Gauge> gauges = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Section section : sections) {
            String name =
                    section.required("name", entry -> newName(entry, taken)).orElse("");
            Optional<Double> x = section.required("x", entry -> entry.number(Range.ANY));
            Optional<Double> y = section.required("y", entry -> entry.number(Range.ANY));
            if (mesh.isPresent() && x.isPresent() && y.isPresent()) {
                mesh.get()
                        .cellAt(x.get(), y.get())
                        .ifPresentOrElse(
                                cell -> gauges.add(new Gauge(name, cell)),
                                () -> section.reject(
                                        "\"" + name + "\" at (" + x.get() + ", " + y.get() + ") is outside the mesh"));
            }
        }
        return List.copyOf(gauges);
    }

    private static String newName(Entry entry, Set<String> taken) {
        String name = entry.label();
        if (!taken.add(name)) {
            throw entry.mistake("another gauge is already named \"" + name + "\"");
        }
        return name;
    }
}
