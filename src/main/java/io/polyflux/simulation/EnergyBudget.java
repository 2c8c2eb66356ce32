package io.polyflux.simulation;

import java.util.Map;

/**
 * Where a run's available energy has come from and gone to. Gains are positive.
 *
 * @param since the time from which it counts: zero, unless the run went on from a checkpoint without this budget
 * @param boundaries by the name of the boundary
 * @param sources what rain, inflows and infiltration gave and took
 * @param wind an estimate of its work
 * @param unexplained the most that the solution has gained at a stretch, beyond all that could have been given to it
 */
public record EnergyBudget(
        double since,
        double initial,
        double present,
        Map<String, Double> boundaries,
        double sources,
        double wind,
        double unexplained) {

    /** What friction, shocks and the method have taken; negative if the method has made more than that. */
    public double dissipated() {
        double entered =
                boundaries.values().stream().mapToDouble(Double::doubleValue).sum();
        return initial + entered + sources + wind - present;
    }
}
