package io.polyflux.casefile;

import io.polyflux.api.HyperbolicSystem;
import io.polyflux.error.InputException;
import io.polyflux.flux.Balance;
import io.polyflux.flux.FluxKind;
import io.polyflux.physics.Equations;
import io.polyflux.physics.gas.Euler;
import io.polyflux.physics.model.ModelEquations;
import io.polyflux.physics.water.ShallowWater;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;

/** A system that a case can name: a built-in one, or a user's own. */
public final class SystemKind {
    public static final SystemKind SHALLOW_WATER =
            new SystemKind("shallow-water", ShallowWater.class, ShallowWaterKeys::read);
    public static final SystemKind EULER =
            new SystemKind("euler", Euler.class, (root, equations, fields, traced) -> EulerKeys.read(equations));

    private static final List<SystemKind> BUILT_IN = List.of(
            SHALLOW_WATER,
            EULER,
            model("advection", ModelKeys::advection),
            model("burgers", ModelKeys::burgers),
            model("traffic", ModelKeys::traffic),
            model("cubic", ModelKeys::cubic),
            model("scalar", ModelKeys::scalar),
            model("acoustics", ModelKeys::acoustics),
            model("linearised-euler", ModelKeys::linearisedEuler),
            model("linear", ModelKeys::linear),
            model("isothermal", ModelKeys::isothermal),
            model("isentropic", ModelKeys::isentropic));

    private final String key;
    private final Class<? extends Equations> type;
    private final Keys keys;

    private interface Keys {
        Physics read(Section root, Section equations, Fields fields, boolean traced);
    }

    private SystemKind(String key, Class<? extends Equations> type, Keys keys) {
        this.key = key;
        this.type = type;
        this.keys = keys;
    }

    private static SystemKind model(String key, Function<ModelKeys, Physics> keys) {
        return new SystemKind(
                key,
                ModelEquations.class,
                (root, equations, fields, traced) -> keys.apply(new ModelKeys(equations, fields)));
    }

    static SystemKind of(HyperbolicSystem own) {
        return model(own.name(), keys -> keys.own(own));
    }

    /** The built-in systems. */
    public static SystemKind[] values() {
        return BUILT_IN.toArray(SystemKind[]::new);
    }

    /** The built-in systems, then those on the class path. Throws an InputException if one of those is faulty. */
    public static List<SystemKind> all() {
        List<SystemKind> kinds = new ArrayList<>(BUILT_IN);
        try {
            for (HyperbolicSystem own : ServiceLoader.load(HyperbolicSystem.class)) {
                if (kinds.stream().anyMatch(kind -> kind.key.equals(own.name()))) {
                    throw new InputException(own.getClass().getName() + " on the class path is named \"" + own.name()
                            + "\", as another system is");
                }
                kinds.add(of(own));
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new InputException("a system on the class path cannot be loaded: " + e.getMessage()
                    + (e.getCause() == null ? "" : " (" + e.getCause() + ")"));
        }
        return kinds;
    }

    public String key() {
        return key;
    }

    Class<? extends Equations> type() {
        return type;
    }

    Physics read(Section root, Section equations, Fields fields, boolean traced) {
        return keys.read(root, equations, fields, traced);
    }

    /** The system with its default parameters, or some where it has none; absent if it refuses them. */
    public Optional<Equations> sample() {
        Mistakes ignored = new Mistakes();
        Value.Table document = new Value.Table(Origin.ofFlag(key));
        if (key.equals("linear")) {
            Overrides.apply(document, List.of("equations.variables=['a', 'b']"), ignored);
        }
        Section root = new Section("", document, new Formulas(), ignored);
        Section equations = root.table("equations");
        Physics physics =
                read(root, equations, new Fields(Optional.empty(), new DataFiles(root.table("time"), 0)), false);
        return equations.isAbandoned() ? Optional.empty() : Optional.of(physics.equations());
    }

    /** HLLC keeps shear, where HLL would drag a river along its banks. It cannot follow a path. */
    public FluxKind defaultFlux(Balance balance) {
        boolean keepsShear = this == EULER || (this == SHALLOW_WATER && balance == Balance.HYDROSTATIC);
        return keepsShear ? FluxKind.HLLC : FluxKind.HLL;
    }

    @Override
    public String toString() {
        return key;
    }
}
