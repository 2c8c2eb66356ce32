package io.polyflux.simulation;

import java.util.OptionalDouble;

/**
 * The settings that only DG has.
 *
 * @param tvbConstant the TVB limiter's M, or none for it to find the smooth cells by itself
 * @param curved whether cells follow the mesh's curved edges, and smooth curves through the nodes of walls
 */
public record DgOptions(OptionalDouble tvbConstant, boolean curved) {
    public static final DgOptions DEFAULT = new DgOptions(OptionalDouble.empty(), true);
}
