package io.polyflux.flux;

import io.polyflux.kernel.Batch;
import io.polyflux.kernel.Kernels;
import io.polyflux.patch.Block;
import io.polyflux.patch.Faces;
import io.polyflux.patch.Neighbours;
import io.polyflux.patch.Patch;
import io.polyflux.physics.CellKernels;
import io.polyflux.physics.Equations;
import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.FaceKernels;
import io.polyflux.physics.RiemannSolver;
import java.util.Arrays;

/**
 * A flux that keeps contacts sharp damps nothing along a shock, so a strong one breaks up. All faces of the cells in such a
 * shock take HLL instead (Quirk 1994), by a share that grows with its strength, so that a steady run can settle. For one thread.
 */
final class CarbuncleCure {
    /** The ratios of neighbouring cells' pressures at which HLL begins to take over, and has. */
    private static final double WEAK = 1.5;

    private static final double STRONG = 2.5;

    /** A side counts in full if the shock crosses it at least this squarely. */
    private static final double LEAST_COSINE = 0.3;

    private final CellKernels cells;
    private final RiemannSolver hll;
    private final int indicator;
    private final int velocity;
    private final double[][] sharp;
    private final double[] faceShares = new double[Batch.SIZE];
    private final double[][] states;
    private double[] cellShares = {};
    private double[] slotShares = {};
    private boolean anyShock;

    CarbuncleCure(Equations equations, FaceKernels faces, Kernels kernels) {
        cells = equations.cellKernels(kernels);
        hll = FaceScheme.hll(faces, kernels);
        indicator = equations.shockIndicator().orElseThrow();
        velocity = equations.vectors()[0];
        sharp = Batch.rows(equations.unknownCount());
        states = new double[equations.primitiveCount()][0];
    }

    /** Finds the shocks in a patch, from the cell averages of a state. */
    void findShocks(Patch patch, double[][] state) {
        Neighbours neighbours = patch.neighbours().orElseThrow();
        int count = neighbours.window().count();
        makeRoom(count, patch.slotCount());
        neighbours.window().load(state, states);
        cells.toPrimitive(states, states, count);
        anyShock = false;
        double[] pressure = states[indicator];
        int[] first = neighbours.first();
        int[] second = neighbours.second();
        for (int pair = 0; pair < first.length; pair++) {
            double a = pressure[first[pair]];
            double b = pressure[second[pair]];
            if (a > WEAK * b || b > WEAK * a) {
                double strength = Math.min(1, (Math.max(a, b) / Math.min(a, b) - WEAK) / (STRONG - WEAK));
                mark(first[pair], second[pair], strength * compression(neighbours, pair));
            }
        }
        if (anyShock) {
            spreadToSlots(patch.blocks());
        }
    }

    private void makeRoom(int count, int slots) {
        if (cellShares.length < count + Batch.LANES) {
            cellShares = new double[count + Batch.SIZE];
            Arrays.setAll(states, row -> new double[cellShares.length]);
        }
        if (slotShares.length < slots) {
            slotShares = new double[slots + Batch.SIZE];
        }
    }

    /** Across a shock, the gas closes in at about the jump in pressure over the impedance. Zero for an expansion, up to 1. */
    private double compression(Neighbours neighbours, int pair) {
        int a = neighbours.first()[pair];
        int b = neighbours.second()[pair];
        double[] pressure = states[indicator];
        double closing =
                (states[velocity][a] - states[velocity][b]) * neighbours.normals()[2 * pair]
                        + (states[velocity + 1][a] - states[velocity + 1][b])
                                * neighbours.normals()[2 * pair + 1];
        double impedance = Math.sqrt(Math.max(states[0][a], states[0][b]) * Math.max(pressure[a], pressure[b]));
        return Math.max(0, Math.min(1, closing * impedance / (LEAST_COSINE * Math.abs(pressure[a] - pressure[b]))));
    }

    private void mark(int first, int second, double share) {
        if (!anyShock) {
            Arrays.fill(cellShares, 0);
            anyShock = true;
        }

        cellShares[first] = Math.max(cellShares[first], share);
        cellShares[second] = Math.max(cellShares[second], share);
    }

    private void spreadToSlots(Block[] blocks) {
        for (Block block : blocks) {
            for (int point = 0; point < block.points(); point++) {
                System.arraycopy(cellShares, block.first(), slotShares, block.slot(0, point), block.count());
            }
        }
    }

    /** Blends HLL into the fluxes of a solved batch of the patch. */
    void apply(FaceBatch batch) {
        if (!anyShock || !findShares(batch.faces())) {
            return;
        }
        double[][] flux = batch.flux();
        for (int v = 0; v < flux.length; v++) {
            System.arraycopy(flux[v], 0, sharp[v], 0, batch.count());
        }
        hll.solve(batch);
        for (int i = 0; i < batch.count(); i++) {
            for (int v = 0; v < flux.length && faceShares[i] > 0; v++) {
                sharp[v][i] += faceShares[i] * (flux[v][i] - sharp[v][i]);
            }
        }
        for (int v = 0; v < flux.length; v++) {
            System.arraycopy(sharp[v], 0, flux[v], 0, batch.count());
        }
    }

    private boolean findShares(Faces faces) {
        boolean any = false;
        for (int i = 0; i < faces.count(); i++) {
            double left = slotShares[faces.left()[i]];
            double right = slotShares[faces.right()[i]];
            faceShares[i] = left > right ? left : right;
            any |= faceShares[i] > 0;
        }
        return any;
    }
}
