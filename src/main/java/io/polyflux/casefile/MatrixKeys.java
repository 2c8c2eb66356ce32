package io.polyflux.casefile;

import io.polyflux.physics.model.ModelEquations;
import io.polyflux.physics.systems.MatrixSystem;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys of a linear system that is given by its matrices. */
record MatrixKeys(Section equations) {
    private static final int MOST_VARIABLES = 32;

    /** Nothing after a mistake. */
    Optional<ModelEquations> read() {
        equations.allow("vectors");
        equations.requireAny("matrix_x", "matrix_y");
        Optional<List<String>> variables = equations.required("variables", MatrixKeys::names);
        if (variables.isEmpty()) {
            return Optional.empty();
        }
        List<String> names = variables.get();
        Optional<double[][]> a = matrix("matrix_x", names.size());
        Optional<double[][]> b = matrix("matrix_y", names.size());
        Map<String, Integer> vectors = new LinkedHashMap<>();
        equations
                .optional("vectors", equations::open)
                .ifPresent(table -> table.keys()
                        .forEach(name -> table.optional(name, entry -> index(entry, names))
                                .ifPresent(index -> vectors.put(name, index))));
        try {
            return a.flatMap(x -> b.map(y -> new ModelEquations(new MatrixSystem(names, vectors, x, y), List.of())));
        } catch (IllegalArgumentException refusal) {
            equations.reject(refusal.getMessage());
            return Optional.empty();
        }
    }

    private static List<String> names(Entry entry) {
        String wanted = "1 to " + MOST_VARIABLES + " names, as in [\"p\", \"u\"],";
        List<String> names = entry.items(wanted).stream().map(Entry::text).toList();
        if (names.isEmpty() || names.size() > MOST_VARIABLES) {
            throw entry.expected(wanted);
        }
        return names;
    }

    private Optional<double[][]> matrix(String key, int size) {
        if (!equations.has(key)) {
            return Optional.of(new double[size][size]);
        }
        return equations.optional(
                key,
                entry -> items(entry, size, "rows")
                        .map(row -> items(row, size, "numbers in each row")
                                .mapToDouble(number -> number.number(Range.ANY))
                                .toArray())
                        .toArray(double[][]::new));
    }

    private static Stream<Entry> items(Entry entry, int size, String what) {
        String wanted = size + " " + what + ", one for each variable,";
        List<Entry> items = entry.items(wanted);
        if (items.size() != size) {
            throw entry.expected(wanted);
        }
        return items.stream();
    }

    private static int index(Entry entry, List<String> names) {
        String wanted = "two variables that follow each other in " + names;
        List<String> pair = entry.pair(wanted).stream().map(Entry::text).toList();
        int index = Collections.indexOfSubList(names, pair);
        if (index < 0) {
            throw entry.expected(wanted);
        }
        return index;
    }
}
