package io.polyflux.scheme;

import io.polyflux.mesh.Mesh;
import java.util.function.IntToDoubleFunction;

/**
 * The time step allows for each side to damp a cell's own value in full, as a wall does. A stencil that lies to one side
 * of a cell shows the far sides more than that value. In a thin ear, which has little else than walls, each step would
 * then overshoot by more than the last.
 */
public final class OwnDamping {
    /** What the default CFL number leaves to spare. */
    private static final double MOST = 1.05;

    /** A flux between cells damps half of each, and the neighbour's answer adds up to as much again. */
    private static final double INSIDE = 0.75;

    private OwnDamping() {}

    /**
     * Whether the cell's sides damp it by no more than the step allows for.
     *
     * @param shown by side, counted from 0: its value if the cell's is one and all others' are zero
     */
    public static boolean fitsTheStep(Mesh mesh, int cell, IntToDoubleFunction shown) {
        double spare = 0;
        for (int k = 0; k < mesh.sidesOf(cell); k++) {
            int side = mesh.firstSide(cell) + k;
            spare += mesh.length(side) * (MOST - (mesh.twin(side) < 0 ? 1 : INSIDE) * shown.applyAsDouble(k));
        }
        return spare >= 0;
    }
}
