package io.polyflux.report;

import java.util.Optional;

/** The units in a run's labels. Only water has known ones, which its gravity gives away. */
record Units(Optional<String> length) {
    static final Units UNKNOWN = new Units(Optional.empty());

    private static final double METRES = 9.81;
    private static final double FEET = 32.2;

    static Units ofWater(double gravity) {
        return new Units(
                Math.abs(gravity / METRES - 1) < 0.025
                        ? Optional.of("m")
                        : Math.abs(gravity / FEET - 1) < 0.025 ? Optional.of("ft") : Optional.empty());
    }

    /** What follows a length's name. */
    String ofLength() {
        return length.map(unit -> " (" + unit + ")").orElse("");
    }

    String ofTime() {
        return length.isPresent() ? " s" : "";
    }

    String label(String variable) {
        return label(variable, variable);
    }

    /** A name with the unit of a variable. */
    String label(String name, String variable) {
        String unit =
                switch (variable) {
                    case "mach", "limited", "tracer", "cl", "cd", "cm", "cp", "step" -> "";
                    case "time", "arrival_time" -> length.isPresent() ? "s" : "";
                    case "distance", "x", "y" -> length.orElse("");
                    default -> length.map(known -> known + power(variable)).orElse("case units");
                };
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    private static String power(String variable) {
        return switch (variable) {
            case "u", "v", "velocity", "max_speed" -> "/s";
            case "hu", "hv", "discharge" -> "²/s";
            case "flow" -> "³/s";
            case "volume" -> "³";
            case "fx", "fy" -> "³/s²";
            case "moment" -> "⁴/s²";
            default -> "";
        };
    }
}
