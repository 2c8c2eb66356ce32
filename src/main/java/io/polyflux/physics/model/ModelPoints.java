package io.polyflux.physics.model;

import io.polyflux.api.HyperbolicSystem;
import io.polyflux.physics.PointKernels;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;

/** A model's terms at points. All calls of its product and its source pass through here. For one thread. */
final class ModelPoints implements PointKernels {
    private final Model model;
    private final HyperbolicSystem system;
    private final AtomicBoolean makesMass;
    private final Stiffness stiffness;
    private final Growth growth;
    private final double[] state;
    private final double[] change;
    private final double[] result;
    private final double[] other;

    /** {@code makesMass} is raised when either term acts on the first unknown. */
    ModelPoints(Model model, Scales scales, AtomicBoolean makesMass) {
        this.model = model;
        this.makesMass = makesMass;
        system = model.system();
        stiffness = new Stiffness(model, this, scales);
        growth = new Growth(stiffness);
        state = new double[model.size()];
        change = new double[model.size()];
        result = new double[model.unknowns()];
        other = new double[model.unknowns()];
    }

    @Override
    public void fluxes(double[][] primitive, double[][] fluxX, double[][] fluxY, int count) {
        for (int i = 0; i < count; i++) {
            Rows.get(primitive, i, state);
            system.flux(state, 1, 0, result);
            system.flux(state, 0, 1, other);
            Rows.set(result, fluxX, i);
            Rows.set(other, fluxY, i);
        }
    }

    /** The flux along x of some states, or along y. */
    void flux(double[][] primitive, double nx, double ny, double[][] flux, int count) {
        for (int i = 0; i < count; i++) {
            Rows.get(primitive, i, state);
            system.flux(state, nx, ny, result);
            Rows.set(result, flux, i);
        }
    }

    @Override
    public boolean hasProduct() {
        return model.hasProduct();
    }

    @Override
    public void product(double[][] primitive, double[][] alongX, double[][] alongY, double[][] rates, int count) {
        for (int i = 0; i < count; i++) {
            Rows.get(primitive, i, state);
            Rows.get(alongX, i, change);
            product(state, change, 1, 0, result);
            Rows.get(alongY, i, change);
            product(state, change, 0, 1, other);
            for (int v = 0; v < result.length; v++) {
                rates[v][i] = -result[v] - other[v];
            }
        }
    }

    void product(double[] q, double[] dq, double nx, double ny, double[] product) {
        Arrays.fill(product, 0);
        system.product(q, dq, nx, ny, product);
        note(product[0]);
    }

    @Override
    public boolean hasSource() {
        return model.hasSource();
    }

    @Override
    public void source(double[][] primitive, double time, double[][] rates, int count) {
        for (int i = 0; i < count; i++) {
            Rows.get(primitive, i, state);
            source(state, time, result);
            Rows.set(result, rates, i);
        }
    }

    @Override
    public void source(double[] primitive, double time, double[] rates) {
        Arrays.fill(rates, 0);
        system.source(primitive, time, rates);
        note(rates[0]);
    }

    @Override
    public double explicitShare(double[] primitive, double time, double step) {
        stiffness.linearise(primitive, time, step);
        return Stiffness.explicitShare(step * stiffness.rate());
    }

    @Override
    public boolean sourceMayFollowTime() {
        return model.hasSource() && !(system instanceof Classical);
    }

    @Override
    public double growthStep(double[] primitive, double time, double planned) {
        return growth.longestStep(primitive, time, planned);
    }

    private void note(double massRate) {
        if (Math.abs(massRate) > 0 && !makesMass.get()) {
            makesMass.set(true);
        }
    }
}
