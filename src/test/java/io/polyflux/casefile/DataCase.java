package io.polyflux.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.basis.CellRule;
import io.polyflux.error.InputException;
import io.polyflux.field.Field;
import io.polyflux.mesh.Mesh;
import java.nio.file.Path;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** A lake on a given mesh, for tests of the data that its bed is read from. */
record DataCase(Path folder, String mesh) {

    static DataCase on(Path folder, String x, String y, String cells, String shape) {
        return new DataCase(
                folder,
                "rectangle = { x = [" + x + "], y = [" + y + "], cells = [" + cells + "], shape = '" + shape + "' }");
    }

    Path file(String name, String text) {
        return SampleCases.write(folder.resolve(name), text);
    }

    Case read(String bed, String... overrides) {
        return SampleCases.read(folder, """
                initial.surface = 0
                boundary.default.type = "wall"
                time.end = 10
                equations.system = "shallow-water"
                equations.bed = """ + bed + "\n[mesh]\n" + mesh, overrides);
    }

    String mistake(String bed, String... overrides) {
        return catchThrowableOfType(InputException.class, () -> read(bed, overrides))
                .getMessage();
    }

    static Field bed(Case setup) {
        return setup.problem().equations().fixedData().get(0);
    }

    static double[] means(Case setup) {
        Mesh mesh = setup.problem().mesh();
        CellRule rule = new CellRule(mesh, 2);
        return IntStream.range(0, mesh.cellCount())
                .mapToDouble(cell -> rule.moveTo(cell).average(bed(setup), 0))
                .toArray();
    }

    static double volume(Case setup) {
        double[] means = means(setup);
        return IntStream.range(0, means.length)
                .mapToDouble(cell -> means[cell] * setup.problem().mesh().area(cell))
                .sum();
    }

    /** Each cell's mean is the function's value at its centroid. */
    static void assertMeans(Case setup, DoubleBinaryOperator expected, double tolerance) {
        Mesh mesh = setup.problem().mesh();
        double[] means = means(setup);
        for (int cell = 0; cell < means.length; cell++) {
            double x = mesh.originX() + mesh.centroidX(cell);
            double y = mesh.originY() + mesh.centroidY(cell);
            assertThat(means[cell]).as("at %s, %s", x, y).isCloseTo(expected.applyAsDouble(x, y), within(tolerance));
        }
    }
}
