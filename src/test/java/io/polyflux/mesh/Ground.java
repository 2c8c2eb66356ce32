package io.polyflux.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What must not change when a mesh is divided in another way. */
public final class Ground {
    private Ground() {}

    public static void assertSame(Mesh actual, Mesh expected) {
        Map<String, Double> found = measures(actual);
        Map<String, Double> wanted = measures(expected);
        assertThat(found.keySet()).isEqualTo(wanted.keySet());
        wanted.forEach((name, value) -> assertThat(found.get(name)).as(name).isCloseTo(value, withinPercentage(1e-7)));
    }

    private static Map<String, Double> measures(Mesh mesh) {
        Map<String, Double> measures = new TreeMap<>();
        measures.put(
                "area",
                IntStream.range(0, mesh.cellCount()).mapToDouble(mesh::area).sum());
        measures.put("outline", sum(mesh.boundarySides(), mesh::length));
        measures.put("parts", (double) new DualGraph(mesh).partCount());
        mesh.boundaries().forEach((name, sides) -> measures.put("boundary " + name, sum(sides, mesh::length)));
        mesh.interiorLines().forEach((name, sides) -> measures.put("line " + name, sum(sides, mesh::length)));
        mesh.regions().forEach((name, cells) -> measures.put("region " + name, sum(cells, mesh::area)));
        return measures;
    }

    private static double sum(int[] items, IntToDoubleFunction measure) {
        return Arrays.stream(items).mapToDouble(measure).sum();
    }
}
