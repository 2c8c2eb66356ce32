package io.polyflux.casefile;

import io.polyflux.physics.Equations;
import io.polyflux.physics.gas.Euler;
import io.polyflux.physics.water.ShallowWater;
import io.polyflux.text.Keyed;
import java.util.List;
import java.util.stream.Stream;

/** The boundary types that a case can name. */
public enum BoundaryKind implements Keyed {
    WALL(Equations.class),
    OUTFLOW(Equations.class),
    STATE(Equations.class),
    LEVEL(ShallowWater.class),
    DISCHARGE(ShallowWater.class),
    NORMAL_DEPTH(ShallowWater.class),
    RATING_CURVE(ShallowWater.class),
    OPEN_SEA(ShallowWater.class),
    LEVEE(ShallowWater.class),
    FARFIELD(Euler.class),
    PRESSURE_OUTLET(Euler.class),
    TOTAL_INLET(Euler.class);

    private final Class<? extends Equations> system;

    BoundaryKind(Class<? extends Equations> system) {
        this.system = system;
    }

    /** The types that are made for just this kind of system; for {@code Equations} itself, those that suit all. */
    public static List<BoundaryKind> madeFor(Class<? extends Equations> system) {
        return Stream.of(values()).filter(kind -> kind.system == system).toList();
    }

    boolean suits(Equations equations) {
        return system.isInstance(equations);
    }

    /** Whether a line inside the mesh can have this type. */
    boolean suitsLines() {
        return this == WALL || this == LEVEE;
    }
}
