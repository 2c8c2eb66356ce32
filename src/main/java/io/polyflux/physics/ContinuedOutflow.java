package io.polyflux.physics;

import io.polyflux.basis.CellRule;
import java.util.HashMap;
import java.util.Map;

/**
 * A system's {@link Equations#outflow} after a hot start, which starts from the earlier run's first state.
 *
 * @param rule the one that the method averages an initial state with
 */
public record ContinuedOutflow(BoundaryCondition outflow, StateField first, CellRule rule, int unknowns)
        implements BoundaryCondition {

    @Override
    public void start(CellAverages state) {
        Map<Integer, double[]> averages = new HashMap<>();
        outflow.start((row, cell) ->
                row < unknowns ? averages.computeIfAbsent(cell, this::average)[row] : state.get(row, cell));
    }

    private double[] average(int cell) {
        double[] average = new double[unknowns];
        first.average(rule.moveTo(cell), 0, average);
        return average;
    }

    @Override
    public void beginStep(CellAverages state, double from, double to) {
        outflow.beginStep(state, from, to);
    }

    @Override
    public void apply(FaceBatch batch, int[] vectors) {
        outflow.apply(batch, vectors);
    }

    @Override
    public boolean repeatsInside() {
        return true;
    }
}
