package io.polyflux.casefile;

import io.polyflux.physics.StateField;
import io.polyflux.physics.gas.Euler;

/** The keys of the Euler equations. */
final class EulerKeys {
    private EulerKeys() {}

    static Physics read(Section equations) {
        Euler gas = new Euler(equations.orDefault("gamma", 1.4, entry -> entry.number(Range.ABOVE_ONE)));
        return new Physics(gas, (section, fields) -> state(gas, section, fields));
    }

    static StateField state(Euler gas, Section section, Fields fields) {
        return gas.state(
                fields.required(section, "density", Range.POSITIVE),
                fields.orZero(section, "u", Range.ANY),
                fields.orZero(section, "v", Range.ANY),
                fields.required(section, "pressure", Range.POSITIVE));
    }
}
