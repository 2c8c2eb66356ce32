package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.TRACER;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.basis.CellRule;
import io.polyflux.field.Field;
import io.polyflux.physics.StateField;
import java.util.Arrays;

/** Water given by its velocity and a height: that of its surface if {@code isSurface}, else its depth. */
record WaterState(ShallowWater water, Field height, boolean isSurface, Field u, Field v, Field tracer)
        implements StateField {

    /**
     * In a cell on the shore, ground that stands above the water counts as negative depth. The cell's mean depth plus
     * its mean bed is then the water's level, and a lake starts at rest.
     */
    @Override
    public void average(CellRule rule, double time, double[] conserved) {
        double[] ground = new double[rule.size()];
        double[] depth = new double[rule.size()];
        for (int point = 0; point < rule.size(); point++) {
            ground[point] = rule.sample(water.bed(), point, time);
            depth[point] = depthOver(ground[point], rule.sample(height, point, time));
        }
        double volume = rule.average(point -> depth[point]);
        if (volume <= 0) {
            Arrays.fill(conserved, DEPTH, water.unknownCount(), 0);
            return;
        }
        double level = rule.average(point -> depth[point] * (depth[point] + ground[point])) / volume;
        double h = Math.max(
                0, rule.average(point -> depth[point] > 0 ? depth[point] : Math.min(0, level - ground[point])));
        conserved[DEPTH] = h;
        conserved[U] = h / volume * carried(rule, depth, volume, u, time);
        conserved[V] = h / volume * carried(rule, depth, volume, v, time);
        if (water.tracer().isPresent()) {
            conserved[TRACER] = h / volume * carried(rule, depth, volume, tracer, time);
        }
    }

    private static double carried(CellRule rule, double[] depth, double volume, Field field, double time) {
        if (field instanceof Field.Constant constant) {
            return volume * constant.value();
        }
        return rule.average(point -> depth[point] > 0 ? depth[point] * rule.sample(field, point, time) : 0);
    }

    @Override
    public void impose(int cell, double x, double y, double time, double[] primitive) {
        double ground = primitive[water.surfaceRow()] - primitive[DEPTH];
        double h = depthOver(ground, height.at(cell, x, y, time));
        primitive[DEPTH] = h;
        primitive[U] = h > 0 ? u.at(cell, x, y, time) : 0;
        primitive[V] = h > 0 ? v.at(cell, x, y, time) : 0;
        primitive[water.surfaceRow()] = ground + h;
        if (water.tracer().isPresent()) {
            primitive[TRACER] = tracer.at(cell, x, y, time);
        }
    }

    private double depthOver(double ground, double givenHeight) {
        return isSurface ? Math.max(0, givenHeight - ground) : givenHeight;
    }
}
