package io.polyflux.physics;

/**
 * The state outside is the state inside, which is exact where the flow leaves faster than its waves. Elsewhere nothing
 * would hold the waves that enter, so a run puts its system's {@link Equations#outflow} in its place.
 */
public record Outflow() implements BoundaryCondition {

    @Override
    public void apply(FaceBatch batch, int[] vectors) {
        // The outside states are copies already.
    }

    @Override
    public boolean repeatsInside() {
        return true;
    }
}
