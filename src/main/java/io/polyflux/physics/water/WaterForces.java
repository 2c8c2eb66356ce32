package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.kernel.ArrayKernels;
import io.polyflux.kernel.Batch;
import io.polyflux.kernel.Kernels;
import io.polyflux.physics.CellKernels;
import io.polyflux.physics.Forces;
import io.polyflux.physics.LinearCells;
import java.util.Arrays;

/** Friction, the Coriolis force and the wind. */
final class WaterForces implements Forces {
    private final Surroundings surroundings;
    private final double gravity;
    private final Friction friction;
    private final ArrayKernels arrays;
    private final CellKernels cellKernels;
    private final int roughnessRow;
    private final int coriolisRow;
    private final int windRow;
    private final double[][] predicted;
    private Span prediction = new Span(0, 0, 1);

    WaterForces(ShallowWater water, Surroundings surroundings, Kernels kernels) {
        this.surroundings = surroundings;
        gravity = water.gravity();
        friction = kernels.masks() ? new VectorFriction(water.dryDepth()) : new Friction(water.dryDepth());
        Arrays.fill(friction.kept, 1);
        arrays = kernels.arrays();
        cellKernels = water.cellKernels(kernels);
        roughnessRow = water.bedRow() + 1;
        coriolisRow = roughnessRow + (surroundings.roughness().isPresent() ? 1 : 0);
        windRow = water.bedRow() + surroundings.windOffset();
        predicted = Batch.rows(water.unknownCount() + water.fixedData().size());
    }

    @Override
    public void apply(double[][] before, double[][] after, int from, int to, Span span) {
        for (int start = from; start < to; start += Batch.SIZE) {
            int end = Math.min(start + Batch.SIZE, to);
            if (isAnyWet(after[DEPTH], start, end)) {
                applyToBatch(before, after, start, end, span);
            }
        }
    }

    /** A backward Euler step, which is accurate enough for a predictor and holds a steady flow as it is. */
    @Override
    public void predict(LinearCells cells, double[][] conserved, int first, int count, double time, double step) {
        double[][] value = cells.value();
        double[][] change = cells.change();
        if (!isAnyWet(value[DEPTH], 0, count)) {
            return;
        }
        System.arraycopy(value[DEPTH], 0, predicted[DEPTH], 0, count);
        for (int row = roughnessRow; row < predicted.length; row++) {
            System.arraycopy(conserved[row], first, predicted[row], 0, count);
        }
        for (int v = U; v <= V; v++) {
            arrays.weighSum(value[v], change[v], value[DEPTH], 1, predicted[v], count);
        }
        if (prediction.time() != time || prediction.length() != step) {
            prediction = new Span(time, step, 1);
        }
        applyToBatch(predicted, predicted, 0, count, prediction);
        cellKernels.toPrimitive(predicted, predicted, count);
        for (int v = U; v <= V; v++) {
            arrays.combine(1, predicted[v], -1, value[v], 0, change[v], 0, count);
        }
    }

    private boolean isAnyWet(double[] depth, int from, int to) {
        for (int i = from; i < to; i++) {
            if (depth[i] > friction.dryDepth) {
                return true;
            }
        }
        return false;
    }

    private void applyToBatch(double[][] before, double[][] after, int from, int to, Span span) {
        boolean partlyExplicit = span.implicitness() < 1;
        boolean turning = surroundings.coriolis().isPresent();
        if (surroundings.wind().isPresent()) {
            surroundings.wind().get().push(before, after, windRow, from, to, span);
        }
        if (turning && partlyExplicit) {
            Coriolis.turnExplicitly(before, after, after[coriolisRow], from, to, span);
        }
        if (surroundings.roughness().isPresent()) {
            setDrag(after, from, to - from, span.length(), friction.dragAfter);
            if (partlyExplicit) {
                setDrag(before, from, to - from, span.length(), friction.dragBefore);
                friction.slowExplicitly(before, after, from, 0, to - from, 1 - span.implicitness());
            }
            friction.slowImplicitly(after, from, 0, to - from);
        }
        if (turning) {
            Coriolis.turnImplicitly(after, after[coriolisRow], from, to, span, friction.kept);
        }
    }

    private void setDrag(double[][] states, int from, int count, double step, double[] drag) {
        if (surroundings.roughness().orElseThrow().law() == Roughness.Law.MANNING) {
            friction.manning(states[DEPTH], states[roughnessRow], from, 0, count, step * gravity, drag);
        } else {
            friction.darcyWeisbach(states[DEPTH], states[roughnessRow], from, 0, count, step / 8, drag);
        }
    }
}
