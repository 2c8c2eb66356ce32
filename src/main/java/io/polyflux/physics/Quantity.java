package io.polyflux.physics;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** A scalar or a vector that users see, derived from the conserved state. */
public record Quantity(String name, List<Component> components) {

    /** One number of a quantity. */
    public record Component(String name, ToDoubleFunction<double[]> ofConserved) {}

    public static Quantity scalar(String name, ToDoubleFunction<double[]> ofConserved) {
        return new Quantity(name, List.of(new Component(name, ofConserved)));
    }

    public static Quantity vector(
            String name, String nameX, ToDoubleFunction<double[]> x, String nameY, ToDoubleFunction<double[]> y) {
        return new Quantity(name, List.of(new Component(nameX, x), new Component(nameY, y)));
    }

    public boolean vector() {
        return components.size() > 1;
    }
}
