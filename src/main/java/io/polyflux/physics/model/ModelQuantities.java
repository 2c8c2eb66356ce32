package io.polyflux.physics.model;

import io.polyflux.api.HyperbolicSystem;
import io.polyflux.physics.Quantity;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What users see of a model: its variables, its coefficients and what it derives. */
final class ModelQuantities {
    /** Keys of the tables in which the variables are keys too. */
    private static final Set<String> RESERVED = Set.of("file", "time", "type", "system", "riemann");

    private final Model model;
    private final HyperbolicSystem system;
    private final List<String> names;

    @SuppressWarnings("ThreadLocalUsage") // Its size differs from one model to the next.
    private final ThreadLocal<double[]> scratch;

    /** Throws an IllegalArgumentException if the names or the vectors make no sense. */
    ModelQuantities(Model model) {
        this.model = model;
        system = model.system();
        names = Stream.concat(system.variables().stream(), system.coefficients().stream())
                .toList();
        scratch = ThreadLocal.withInitial(() -> new double[model.size()]);
        checkNames();
        checkVectors();
    }

    private void checkNames() {
        require(model.unknowns() > 0, "it has no variables");
        Set<String> seen = new HashSet<>();
        Stream.of(names, system.vectors().keySet(), system.derived().keySet())
                .flatMap(group -> group.stream())
                .forEach(name -> {
                    String quoted = "the name \"" + name + "\"";
                    require(name.matches("[A-Za-z_][A-Za-z0-9_]*"), quoted + " must be letters, digits and _");
                    require(!RESERVED.contains(name), quoted + " has another meaning in a case");
                    require(seen.add(name), quoted + " is used twice");
                });
    }

    private void checkVectors() {
        int free = 0;
        for (int v : model.vectors()) {
            require(
                    v >= free && v + 1 < model.size() && v + 1 != model.unknowns(),
                    "the vector at index " + v + " needs two variables, or two coefficients, of its own");
            free = v + 2;
        }
    }

    private static void require(boolean condition, String complaint) {
        if (!condition) {
            throw new IllegalArgumentException(complaint);
        }
    }

    List<Quantity> list() {
        Map<Integer, String> vectors = new TreeMap<>();
        system.vectors().forEach((name, v) -> vectors.put(v, name));
        List<Quantity> quantities = new ArrayList<>();
        for (int v = 0; v < names.size(); v++) {
            if (vectors.containsKey(v)) {
                quantities.add(
                        Quantity.vector(vectors.get(v), names.get(v), variable(v), names.get(v + 1), variable(v + 1)));
            } else if (!vectors.containsKey(v - 1)) {
                quantities.add(Quantity.scalar(names.get(v), variable(v)));
            }
        }
        new TreeMap<>(system.derived()).forEach((name, function) -> quantities.add(Quantity.scalar(name, function)));
        return List.copyOf(quantities);
    }

    private ToDoubleFunction<double[]> variable(int v) {
        return conserved -> {
            double[] values = scratch.get();
            System.arraycopy(conserved, 0, values, 0, values.length);
            system.toVariables(values);
            return values[v];
        };
    }
}
