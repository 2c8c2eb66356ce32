package io.polyflux.simulation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What the fluid exerts on a body, per unit span and in the mesh's axes.
 *
 * @param moment counter-clockwise
 */
public record Load(double fx, double fy, double moment, Optional<Coefficients> coefficients) {
    /** Lift and drag lie across and along the free stream. The moment is clockwise: nose up, for flow along x. */
    public record Coefficients(double lift, double drag, double moment) {}

    /** By the names that the results use. */
    public Map<String, Double> named() {
        Map<String, Double> named = new LinkedHashMap<>();
        named.put("fx", fx);
        named.put("fy", fy);
        named.put("moment", moment);
        coefficients.ifPresent(present -> {
            named.put("cl", present.lift());
            named.put("cd", present.drag());
            named.put("cm", present.moment());
        });
        return named;
    }
}
