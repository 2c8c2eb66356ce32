package io.polyflux.cli;

import io.polyflux.field.Field;
import io.polyflux.physics.Wave;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Tells the waves of a Riemann problem at x = 0 from left to right, and the uniform states between them. */
record WaveNote(List<Wave> waves, Map<String, Field> fields) {

    /** Waves whose speeds are this close, relatively, are attached to one another. */
    private static final double ATTACHED = 1e-9;

    void print(PrintWriter err) {
        if (waves.isEmpty()) {
            err.println("no waves");
        }
        double fastest = waves.stream()
                .mapToDouble(wave -> Math.min(Math.abs(wave.from()), Math.abs(wave.to())))
                .max()
                .orElse(0);
        for (int k = 0; k < waves.size(); k++) {
            Wave wave = waves.get(k);
            if (k > 0 && wave.from() - waves.get(k - 1).to() > ATTACHED * fastest) {
                err.println("    " + state((waves.get(k - 1).to() + wave.from()) / 2));
            }
            err.println(wave.kind().name().toLowerCase(Locale.ROOT) + " at x/t = " + Words.number(wave.from())
                    + (wave.kind() == Wave.Kind.RAREFACTION ? " to " + Words.number(wave.to()) : ""));
        }
    }

    private String state(double speed) {
        return fields.entrySet().stream()
                .map(field ->
                        field.getKey() + " " + Words.number(field.getValue().at(0, speed, 0, 1)))
                .collect(Collectors.joining(", "));
    }
}
