package io.polyflux.physics.model;

import io.polyflux.api.HyperbolicSystem;
import io.polyflux.kernel.ArrayKernels;
import io.polyflux.kernel.Batch;
import io.polyflux.patch.Faces;
import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.FaceKernels;
import io.polyflux.physics.RiemannSolver;
import java.util.Arrays;

/** A model along the normals of the batch that it saw last. For one thread. */
final class ModelFaces implements FaceKernels {
    /** A fan of no width has no flux, though a flux whose waves stand still need not be zero. */
    private static final double LEAST_SPEED = 1e-100;

    private final Model model;
    private final HyperbolicSystem system;
    private final ArrayKernels arrays;
    private final int[] vectors;
    private final double[][] lefts;
    private final double[][] rights;
    private final double[] left;
    private final double[] right;
    private final double[] result;
    private Faces faces;

    /** Whether the batch still has the wave speeds that {@link #signalSpeeds} found. */
    private boolean speedsKnown;

    ModelFaces(Model model, ArrayKernels arrays) {
        this.model = model;
        this.arrays = arrays;
        system = model.system();
        vectors = model.vectors();
        lefts = Batch.rows(model.size());
        rights = Batch.rows(model.size());
        left = new double[model.size()];
        right = new double[model.size()];
        result = new double[model.unknowns()];
    }

    @Override
    public void physicalFlux(double[][] primitive, double[][] conserved, double[][] flux, int count) {
        double[] nx = faces.normalX();
        double[] ny = faces.normalY();
        double[][] states = inAxes(primitive, lefts);
        Rows.copy(primitive, conserved, count);
        for (int i = 0; i < count; i++) {
            Rows.get(states, i, left);
            system.flux(left, nx[i], ny[i], result);
            Rows.set(result, flux, i);
        }
        intoFaceFrames(flux);
    }

    @Override
    public void waveSpeeds(FaceBatch batch) {
        if (!speedsKnown) {
            findSpeeds(batch);
        }
        speedsKnown = false;
    }

    @Override
    public void signalSpeeds(FaceBatch batch) {
        findSpeeds(batch);
        speedsKnown = true;
        for (int i = 0; i < batch.count(); i++) {
            double signal = Math.max(-batch.slowest()[i], batch.fastest()[i]);
            batch.signal()[i] = signal > LEAST_SPEED ? signal : 0;
        }
    }

    private void findSpeeds(FaceBatch batch) {
        faces = batch.faces();
        double[] nx = faces.normalX();
        double[] ny = faces.normalY();
        double[][] behind = inAxes(batch.left().primitive(), lefts);
        double[][] ahead = inAxes(batch.right().primitive(), rights);
        for (int i = 0; i < batch.count(); i++) {
            Rows.get(behind, i, left);
            Rows.get(ahead, i, right);
            double forward = system.fastestWaveBetween(left, right, nx[i], ny[i]);
            double backward = system.fastestWaveBetween(left, right, -nx[i], -ny[i]);
            boolean still = Math.abs(forward) + Math.abs(backward) < LEAST_SPEED;
            batch.fastest()[i] = still ? LEAST_SPEED : forward;
            batch.slowest()[i] = still ? -LEAST_SPEED : -backward;
        }
    }

    private double[][] inAxes(double[][] states, double[][] copy) {
        if (vectors.length == 0) {
            return states;
        }
        Rows.copy(states, copy, faces.count());
        for (int v : vectors) {
            arrays.rotateBack(faces.normalX(), faces.normalY(), copy[v], copy[v + 1], 0, faces.count());
        }
        return copy;
    }

    private void intoFaceFrames(double[][] rows) {
        for (int v : vectors) {
            if (v < rows.length) {
                arrays.rotateInto(faces.normalX(), faces.normalY(), rows[v], rows[v + 1], 0, faces.count());
            }
        }
    }

    /** Both sides take the mean of their coefficients, so that the solver sees one flux function. */
    @Override
    public void balance(FaceBatch batch) {

        faces = batch.faces();
        for (int v = model.unknowns(); v < model.size(); v++) {
            double[] behind = batch.left().primitive()[v];
            double[] ahead = batch.right().primitive()[v];
            arrays.combine(0.5, behind, 0.5, ahead, 0, behind, 0, batch.count());
            System.arraycopy(behind, 0, ahead, 0, batch.count());
            speedsKnown = false;
        }
    }

    @Override
    public void reflect(FaceBatch batch) {
        if (model.reflects()) {
            faces = batch.faces();
            double[][] inside = inAxes(batch.left().primitive(), lefts);
            for (int i = 0; i < batch.count(); i++) {
                Rows.get(inside, i, right);
                system.reflect(right, faces.normalX()[i], faces.normalY()[i]);
                Rows.set(right, batch.right().primitive(), i);
            }
            intoFaceFrames(batch.right().primitive());
        }
    }

    @Override
    public void seal(FaceBatch batch) {
        for (int v = 0; v < result.length && !model.reflects() && vectors.length == 0; v++) {
            Arrays.fill(batch.flux()[v], 0, batch.count(), 0);
        }
    }

    /** Only for a {@link Classical#fluid}. */
    @Override
    public RiemannSolver hllc() {
        return new CarryingHllc(this);
    }
}
