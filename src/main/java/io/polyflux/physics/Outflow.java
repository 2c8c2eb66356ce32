package io.polyflux.physics;

import java.util.Optional;

/**
 * The state outside is the state inside, which is exact where the flow leaves faster than its waves. Elsewhere nothing
 * would hold the waves that enter, so a run puts its system's {@link Equations#outflow} in its place.
 *
 * @param first after a hot start, the state that the earlier run began with
 */
public record Outflow(Optional<StateField> first) implements BoundaryCondition {

    public Outflow() {
        this(Optional.empty());
    }

    @Override
    public void apply(FaceBatch batch, int[] vectors) {
        // The outside states are copies already.
    }

    @Override
    public boolean repeatsInside() {
        return true;
    }
}
