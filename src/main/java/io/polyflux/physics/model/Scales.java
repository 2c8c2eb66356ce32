package io.polyflux.physics.model;

import io.polyflux.checkpoint.Archive;
import io.polyflux.patch.Spread;
import java.util.Arrays;

/**
 * The size of each variable in the present state of one run. A signed variable has no size of its own at a point, so
 * this is its range over the mesh, or what the waves of the other variables would make of it, if that is more. Neither
 * depends on units or on where zero lies.
 */
final class Scales {
    /** Of a variable that is zero everywhere: small enough to lose to any data, and fit to be raised to a power. */
    private static final double LEAST = 1e-30;

    /** A range below this fraction of the values is round-off. */
    private static final double NOISE = 1e-6;

    private static final double NUDGE = 1e-4;

    private final Model model;
    private final int[] vectors;
    private final double[] scale;
    private final double[] range;
    private final double[] mean;
    private final double[] flux;
    private final double[] nudgedFlux;

    Scales(Model model) {
        this.model = model;
        vectors = model.vectors();
        scale = new double[model.size()];
        range = new double[model.size()];
        mean = new double[model.size()];
        flux = new double[model.unknowns()];
        nudgedFlux = new double[model.unknowns()];
        Arrays.fill(scale, 1);
    }

    double of(int variable) {
        return scale[variable];
    }

    void carry(Archive archive) {
        archive.numbers("system.scales", scale);
    }

    void measure(double[][] state, Spread spread) {
        for (int v = 0; v < scale.length; v++) {
            spread.measure(state[v]);
            mean[v] = spread.mean();
            range[v] = Math.max(spread.range(), Math.max(LEAST, NOISE * Math.abs(mean[v])));
        }
        share(range);
        System.arraycopy(range, 0, scale, 0, scale.length);
        if (model.unknowns() > 1) {
            addWaves(1, 0);
            addWaves(0, 1);
            share(scale);
        }
    }

    private void share(double[] sizes) {
        for (int v : vectors) {
            sizes[v] = Math.max(sizes[v], sizes[v + 1]);
            sizes[v + 1] = sizes[v];
        }
    }

    /** A wave of speed c that changes the flux by dF changes the unknowns by dF / c. */
    private void addWaves(double nx, double ny) {
        double speed = Math.max(
                model.system().fastestWave(mean, nx, ny), model.system().fastestWave(mean, -nx, -ny));
        model.system().flux(mean, nx, ny, flux);
        for (int cause = 0; cause < flux.length; cause++) {
            double kept = mean[cause];
            mean[cause] += NUDGE * range[cause];
            model.system().flux(mean, nx, ny, nudgedFlux);
            mean[cause] = kept;
            for (int v = 0; v < flux.length; v++) {
                double size = Math.abs(nudgedFlux[v] - flux[v]) / (NUDGE * speed);
                if (v != cause && size > scale[v] && Double.isFinite(size)) {
                    scale[v] = size;
                }
            }
        }
    }
}
