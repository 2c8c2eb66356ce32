package io.polyflux.stability;

import io.polyflux.basis.CellRule;
import io.polyflux.field.Field;
import io.polyflux.mesh.Mesh;
import java.util.SplittableRandom;

/**
 * A small departure from rest.
 *
 * @param rise of the surface, or of the density
 */
record Disturbance(Field rise, Field u, Field v) {
    private static final Field ZERO = Field.constant(0);
    static final Disturbance NONE = new Disturbance(ZERO, ZERO, ZERO);
    static final double SIZE = 1e-3;

    /** The integral of the squared rise that cell averages do not show. */
    double withinCells(Mesh mesh) {
        CellRule rule = new CellRule(mesh, 8);
        double sum = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double mean = rule.moveTo(cell).average(rise, 0);
            sum += mesh.area(cell) * rule.average(point -> Math.pow(rule.sample(rise, point, 0) - mean, 2));
        }
        return sum;
    }

    /** The shapes that a disturbance takes. */
    enum Kind {
        /** The same velocity everywhere. */
        PUSH,
        /** A wave about as long as the mesh. */
        RIPPLE,
        /** Every value of every cell at random, which stirs each mode that could grow. */
        NOISE;

        Disturbance draw(Mesh mesh, SplittableRandom random) {
            double cos = Math.cos(random.nextDouble(Math.PI));
            double sin = Math.sqrt(1 - cos * cos);
            double wave = random.nextDouble(3, 10) / mesh.extent();
            Field ripple = (cell, x, y, t) -> SIZE * Math.sin(wave * (cos * x + sin * y));
            return switch (this) {
                case PUSH -> new Disturbance(ZERO, Field.constant(SIZE * cos), Field.constant(SIZE * sin));
                case RIPPLE -> new Disturbance(ripple, ZERO, ZERO);
                case NOISE -> new Disturbance(noise(mesh, random), noise(mesh, random), noise(mesh, random));
            };
        }

        private static Field noise(Mesh mesh, SplittableRandom random) {
            double[] values = random.doubles(mesh.cellCount(), -SIZE, SIZE).toArray();
            return (cell, x, y, t) -> values[cell];
        }
    }
}
