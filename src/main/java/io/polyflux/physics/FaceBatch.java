package io.polyflux.physics;

import io.polyflux.kernel.Batch;
import io.polyflux.patch.Faces;

/** The Riemann problems of a batch of faces, each in its own face's frame. One thread reuses it for every batch. */
public final class FaceBatch {
    private final Flank left;
    private final Flank right;
    private final double[][] flux;
    private final double[] slowest = new double[Batch.SIZE];
    private final double[] fastest = new double[Batch.SIZE];
    private final double[] signal = new double[Batch.SIZE];
    private final double[] oneState;
    private Faces faces;
    private double time;
    private double step;
    private double pace = Double.POSITIVE_INFINITY;
    private boolean dampsSteps;

    /**
     * One side of the faces.
     *
     * @param conserved scratch space for a solver
     * @param physicalFlux scratch space for a solver
     * @param fluctuation what this side alone adds to the common flux; zero in a conservative system
     */
    @SuppressWarnings("ArrayRecordComponent") // Scratch space that kernels fill in place.
    public record Flank(double[][] primitive, double[][] conserved, double[][] physicalFlux, double[][] fluctuation) {
        Flank(int primitives, int unknowns) {
            this(Batch.rows(primitives), Batch.rows(unknowns), Batch.rows(unknowns), Batch.rows(unknowns));
        }
    }

    public FaceBatch(Equations equations) {
        left = new Flank(equations.primitiveCount(), equations.unknownCount());
        right = new Flank(equations.primitiveCount(), equations.unknownCount());
        flux = Batch.rows(equations.unknownCount());
        oneState = new double[equations.primitiveCount()];
    }

    public void moveTo(Faces newFaces, double newTime, double newStep) {
        faces = newFaces;
        time = newTime;
        step = newStep;
    }

    public Faces faces() {
        return faces;
    }

    public int count() {
        return faces.count();
    }

    /** The time at which the states hold. */
    public double time() {
        return time;
    }

    /** The length of the time step under way. */
    public double step() {
        return step;
    }

    /** Sets the step of {@link #gridSpeed}. */
    public void setPace(double eulerStep) {
        pace = eulerStep;
    }

    /**
     * The {@link Faces#cellSize} over the step: the fastest damping that is stable. That step is the one that the
     * signals allow, so landing on a frame does not smear the solution. Zero before the first step, and without sizes.
     */
    public double gridSpeed(int face) {
        return faces.cellSize().length == 0 ? 0 : faces.cellSize()[face] / pace;
    }

    /** Whether the scheme needs {@link FaceKernels#balance} to damp what a step in the fixed data reflects. */
    public boolean dampsSteps() {
        return dampsSteps;
    }

    public void setDampsSteps(boolean damps) {
        dampsSteps = damps;
    }

    public Flank left() {
        return left;
    }

    public Flank right() {
        return right;
    }

    /** The numerical flux from left to right. */
    public double[][] flux() {
        return flux;
    }

    /** A lower bound on the velocities of the waves. */
    public double[] slowest() {
        return slowest;
    }

    /** An upper bound on the velocities of the waves. */
    public double[] fastest() {
        return fastest;
    }

    /** An upper bound on the speed of any signal, which limits the time step. */
    public double[] signal() {
        return signal;
    }

    /** Scratch space for one primitive state. */
    public double[] oneState() {
        return oneState;
    }
}
