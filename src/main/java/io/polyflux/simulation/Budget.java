package io.polyflux.simulation;

import io.polyflux.physics.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where the mass has come from, and where it has gone. Each gain is net, and negative for a loss.
 *
 * @param boundaries the gain through each boundary
 * @param inflows the gain from each inflow
 */
public record Budget(
        double initial,
        double present,
        Map<String, Double> boundaries,
        double rain,
        Map<String, Double> inflows,
        double infiltration) {

    static Budget of(
            double initial, double present, Map<String, Double> boundaries, List<Source> sources, double[] gains) {
        double rain = 0;
        double infiltration = 0;
        Map<String, Double> inflows = new LinkedHashMap<>();
        for (int k = 0; k < gains.length; k++) {
            switch (sources.get(k).kind()) {
                case RAIN -> rain += gains[k];
                case INFILTRATION -> infiltration += gains[k];
                case INFLOW -> inflows.put(sources.get(k).name(), gains[k]);
            }
        }
        return new Budget(initial, present, boundaries, rain, inflows, infiltration);
    }

    /** The mass that nothing accounts for. */
    public double residual() {
        return present - initial - sum(boundaries) - rain - sum(inflows) - infiltration;
    }

    /**
     * The size of the residual against the larger of a magnitude and what any one source has added.
     *
     * @param magnitude a total of the mass's absolute value, since a mass of either sign may sum to zero
     */
    double relativeError(double magnitude) {
        double scale = inflows.values().stream().reduce(Math.max(rain, magnitude), Math::max);
        return scale > 0 ? Math.abs(residual()) / scale : 0;
    }

    private static double sum(Map<String, Double> gains) {
        return gains.values().stream().mapToDouble(gain -> gain).sum();
    }
}
