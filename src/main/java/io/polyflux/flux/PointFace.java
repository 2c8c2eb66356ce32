package io.polyflux.flux;

import io.polyflux.physics.Equations;
import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.PointFlux;

/** The Riemann problem of one face of a batch, in conserved variables. One thread reuses it for every face. */
final class PointFace {
    final int unknowns;
    final PointFlux physics;

    /** Whole states: the unknowns, then the fixed data. */
    final double[] left;

    final double[] right;
    final double[] jump;
    final double[] fluxL;
    final double[] fluxR;

    /** The non-conservative product across the face; zero unless the scheme follows the path. */
    final double[] product;

    /** The part of the product that is due to the jump in the fixed data. */
    final double[] dataPush;

    /** The jump in the unknowns, less the standing wave that the jump in the fixed data holds up. */
    final double[] freeJump;

    double nx;
    double ny;

    /** As in {@link FaceBatch}. */
    double slowest;

    double fastest;
    double signal;

    /** The 1D schemes' dx / dt, and no less than the signal. */
    double gridSpeed;

    private final Equations system;
    private final double[] primitive;
    private FaceBatch source;
    private int index;

    PointFace(Equations system) {
        this.system = system;
        physics = system.pointFlux().orElseThrow();
        unknowns = system.unknownCount();
        primitive = new double[system.primitiveCount()];
        left = newState(system);
        right = newState(system);
        jump = newState(system);
        fluxL = new double[unknowns];
        fluxR = new double[unknowns];
        product = new double[unknowns];
        dataPush = new double[unknowns];
        freeJump = new double[unknowns];
    }

    static double[] newState(Equations system) {
        return new double[system.unknownCount() + system.fixedData().size()];
    }

    void load(FaceBatch batch, int i) {
        source = batch;
        index = i;
        nx = batch.faces().normalX()[i];
        ny = batch.faces().normalY()[i];
        slowest = batch.slowest()[i];
        fastest = batch.fastest()[i];
        signal = batch.signal()[i];
        gridSpeed = Math.max(signal, batch.gridSpeed(i));
        load(batch.left(), i, left, fluxL);
        load(batch.right(), i, right, fluxR);
        for (int v = 0; v < jump.length; v++) {
            jump[v] = right[v] - left[v];
        }
        System.arraycopy(jump, 0, freeJump, 0, unknowns);
    }

    private void load(FaceBatch.Flank flank, int i, double[] state, double[] flux) {
        for (int v = 0; v < primitive.length; v++) {
            primitive[v] = flank.primitive()[v][i];
        }
        system.toConserved(primitive, state);
        physics.flux(state, nx, ny, flux);
    }

    /** What another solver has left in the batch. */
    double fluxInBatch(int v) {
        return source.flux()[v][index];
    }

    /** The jump in the flux plus the product: what the waves must carry off. It vanishes in a steady state. */
    double imbalance(int v) {
        return fluxR[v] - fluxL[v] + product[v];
    }

    /** The height of the standing wave over the lesser mass: for still water, the step in the bed over the depth. */
    double relativeStep() {
        return Math.abs(freeJump[0] - jump[0]) / Math.min(left[0], right[0]);
    }

    /** Sets {@code state} to that a fraction {@code s} of the way along the segment from left to right. */
    void along(double s, double[] state) {
        for (int v = 0; v < state.length; v++) {
            state[v] = (1 - s) * left[v] + s * right[v];
        }
    }
}
