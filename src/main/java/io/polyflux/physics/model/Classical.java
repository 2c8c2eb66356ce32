package io.polyflux.physics.model;

import io.polyflux.api.HyperbolicSystem;
import io.polyflux.physics.exact.Fluid;
import java.util.Optional;

/** A system of which more is known than its methods tell, so that its Riemann problems can be solved exactly. */
public interface Classical extends HyperbolicSystem {
    /** Whether the flux is a constant matrix times the unknowns. */
    default boolean linear() {
        return false;
    }

    /** Whether the flux is its Jacobian times the unknowns. */
    default boolean homogeneous() {
        return linear();
    }

    /** Present if the variables are the density of this fluid, its velocity, and what it carries. */
    default Optional<Fluid> fluid() {
        return Optional.empty();
    }
}
