package io.polyflux.simulation;

import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Partition;
import io.polyflux.patch.Side;
import io.polyflux.scheme.Scheme;
import io.polyflux.scheme.Stage;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Evaluates the cells' polynomials in the middle of some of their sides. */
final class SideSamples {
    private SideSamples() {}

    static double[] of(Scheme scheme, Stage stage, ToDoubleFunction<double[]> component, int[] sides) {
        Partition partition = scheme.discretisation().partition();
        Mesh mesh = partition.mesh();
        TreeMap<Integer, List<Integer>> byPosition = IntStream.range(0, sides.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        k -> partition.positionOf(mesh.cellOf(sides[k])), TreeMap::new, Collectors.toList()));
        double[] values = new double[sides.length];
        double[] conserved = new double[scheme.discretisation().conservedCount()];
        Scheme.Evaluator evaluator = scheme.newEvaluator();
        for (int patch = 0; patch < partition.patchCount(); patch++) {
            if (!byPosition.subMap(partition.start(patch), partition.end(patch)).isEmpty()) {
                evaluator.visit(patch, stage, (position, polynomial) -> {
                    for (int k : byPosition.getOrDefault(position, List.of())) {
                        Side side = Side.of(mesh, sides[k]);
                        polynomial.conservedAt(side.offsetX(0.5), side.offsetY(0.5), conserved);
                        values[k] = component.applyAsDouble(conserved);
                    }
                });
            }
        }
        partition.complete(values, k -> mesh.cellOf(sides[k]));
        return values;
    }
}
