package io.polyflux.casefile;

import io.polyflux.field.Field;
import io.polyflux.field.NodeField;
import io.polyflux.field.Series;
import io.polyflux.formula.Formula;
import io.polyflux.formula.Spelling;
import io.polyflux.mesh.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Reads fields: numbers, formulas and data stored in the mesh.
 *
 * @param mesh absent if it has a mistake; fields are then checked as far as they can be without it
 */
record Fields(Optional<Mesh> mesh, Survey survey, DataFiles files) {
    private static final String HEIGHTS = "z";

    /** Takes the place of a faulty field while the rest of the case is read. */
    private static final Field STAND_IN = Field.constant(1);

    Fields(Optional<Mesh> mesh, DataFiles files) {
        this(mesh, Survey.ofCells(0), files);
    }

    Fields inCellsAt(double time) {
        return new Fields(mesh, Survey.ofCells(time), files);
    }

    Fields onSides(int[] sides, double end) {
        return new Fields(mesh, Survey.ofSides(sides, end), files);
    }

    Optional<Field> optional(Section section, String key, Range range) {
        return section.optional(key, entry -> read(section, entry, range));
    }

    Field required(Section section, String key, Range range) {
        return section.required(key, entry -> read(section, entry, range)).orElse(STAND_IN);
    }

    Field orZero(Section section, String key, Range range) {
        return section.orDefault(key, 0, entry -> read(section, entry, range));
    }

    /** Reads a series: a number, a formula in t, or a file. */
    Series series(Section section, Entry entry, Range range) {
        return new SeriesKeys(files, range).read(section, entry);
    }

    /** Reads a field that does not change in time. */
    Field fixed(Section section, Entry entry, Range range) {
        if (entry.value() instanceof Value.Text && entry.formula().dependsOnTime()) {
            throw entry.mistake("cannot depend on t");
        }
        return read(section, entry, range);
    }

    Field read(Section section, Entry entry, Range range) {
        if (entry.value() instanceof Value.Table) {
            return checked(stored(section.open(entry)), false, range, entry);
        }
        Formula formula = entry.formula();
        if (formula.isConstant()) {
            return Field.constant(entry.number(range));
        }
        return checked((cell, x, y, time) -> formula.at(x, y, time), formula.dependsOnTime(), range, entry);
    }

    private Field checked(Field field, boolean dependsOnTime, Range range, Entry entry) {
        Field checked = new CheckedField(field, range, entry);
        mesh.ifPresent(known -> survey.visit(known, checked, dependsOnTime));
        return checked;
    }

    private Field stored(Section source) {
        if (source.keys().contains("file")) {
            source.abandon();
            source.reject("a field from a file is " + Unavailable.NOTICE);
            return STAND_IN;
        }
        return source.required("mesh", entry -> {
                    String name = entry.text();
                    return mesh.map(known -> data(known, name, entry)).orElse(STAND_IN);
                })
                .orElse(STAND_IN);
    }

    private static Field data(Mesh mesh, String name, Entry entry) {
        if (name.equals(HEIGHTS)) {
            return new NodeField(
                    mesh,
                    IntStream.range(0, mesh.nodeCount())
                            .mapToDouble(mesh::nodeZ)
                            .toArray());
        }
        Optional<double[]> atNodes = mesh.nodeData(name);
        if (atNodes.isPresent()) {
            return new NodeField(mesh, atNodes.get());
        }
        double[] inCells = mesh.cellData(name).orElseThrow(() -> {
            List<String> known = new ArrayList<>(List.of(HEIGHTS));
            known.addAll(mesh.nodeDataNames());
            known.addAll(mesh.cellDataNames());
            return entry.mistake("the mesh has no data \"" + name + "\"; " + Spelling.advice(name, known));
        });
        return (cell, x, y, time) -> inCells[cell];
    }
}
