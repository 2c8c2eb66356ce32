package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.patch.Partition;
import io.polyflux.physics.Energy;
import io.polyflux.physics.FaceBatch;
import java.util.Arrays;
import java.util.Optional;

/**
 * Kinetic and potential energy over the water's density, counted from the lake that the first water would fill. Only the
 * kinetic part is active, since a pond may keep its height for ever.
 */
final class WaterEnergy implements Energy {
    /** Any level gives a sound budget, so the search need not end at the true one. */
    private static final int MOST_NEWTON_STEPS = 8;

    /** Waves lower than this share of the depth and the bed's height are round-off. */
    private static final double NOISE_HEIGHT = 1e-9;

    /** The round-off in a level, by the same measure. */
    private static final double LEVEL_ERROR = 1e-12;

    private final Optional<Roughness> roughness;
    private final Optional<WindWork> wind;
    private final double gravity;
    private final double dryDepth;
    private final int bedRow;
    private final int surfaceRow;
    private double restLevel;

    WaterEnergy(ShallowWater water, Surroundings surroundings) {
        gravity = water.gravity();
        dryDepth = water.dryDepth();
        bedRow = water.bedRow();
        surfaceRow = water.surfaceRow();
        roughness = surroundings.roughness();
        wind = surroundings.wind().map(given -> new WindWork(given, bedRow + surroundings.windOffset(), dryDepth));
    }

    @Override
    public void chooseRest(Cells initial) {
        double wetArea = initial.integral(q -> q[DEPTH] > 0 ? 1 : 0);
        if (wetArea == 0) {
            restLevel = initial.least(q -> q[bedRow]);
            return;
        }
        restLevel = initial.integral(q -> q[DEPTH] > 0 ? q[DEPTH] + q[bedRow] : 0) / wetArea;
        double area = wetArea;
        for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
            double before = area;
            area = initial.integral(q -> q[bedRow] < restLevel ? 1 : 0);
            if (area == before || area == 0) {
                return;
            }
            restLevel -= initial.integral(q -> Math.max(0, restLevel - q[bedRow]) - q[DEPTH]) / area;
        }
    }

    @Override
    public void measure(double[][] state, Partition partition, int patch, double start, double end, double[] totals) {
        double potential = 0;
        double kinetic = 0;
        double noise = 0;
        double friction = 0;
        boolean rubs = roughness.isPresent() && end > start;
        for (int i = partition.start(patch); i < partition.end(patch); i++) {
            double area = partition.mesh().area(partition.cellAt(i));
            double h = state[DEPTH][i];
            double ground = state[bedRow][i] - restLevel;
            double height = ground + h;
            potential += area * (ground < 0 ? height * height / 2 : h * (ground + h / 2));
            if (h > 0) {
                double size = h + Math.abs(state[bedRow][i]);
                noise += area * size * (NOISE_HEIGHT * NOISE_HEIGHT * size + LEVEL_ERROR * Math.abs(height));
            }
            double squared = state[U][i] * state[U][i] + state[V][i] * state[V][i];
            if (h > dryDepth && squared > 0) {
                double motion = area * squared / (2 * h);
                kinetic += motion;
                if (rubs) {
                    // The exact decay, which never takes more than is there, however stiff the friction.
                    double slowing = (end - start) * drag(h, state[bedRow + 1][i]) * Math.sqrt(squared);
                    friction += motion * (1 - 1 / ((1 + slowing) * (1 + slowing)));
                }
            }
        }
        Arrays.fill(totals, 0);
        totals[Total.AVAILABLE.column()] = kinetic + gravity * potential;
        totals[Total.ACTIVE.column()] = kinetic;
        totals[Total.NOISE.column()] = gravity * (noise + LEVEL_ERROR * potential);
        totals[Total.FRICTION.column()] = rubs ? friction / (end - start) : 0;
        if (wind.isPresent()) {
            wind.get().measure(state, partition, patch, start, end, totals);
        }
    }

    /** The c of {@link Friction}. */
    private double drag(double h, double coefficient) {
        if (roughness.orElseThrow().law() == Roughness.Law.DARCY_WEISBACH) {
            return coefficient / (8 * h * h);
        }
        double root = Friction.inverseCubeRoot(h);
        double perDepth = root * root * root;
        return gravity * coefficient * coefficient * root * perDepth * perDepth;
    }

    @Override
    public double inMode(double[][] state, int position, double[] mode) {
        double h = state[DEPTH][position];
        if (h <= dryDepth) {
            return 0;
        }
        double x = mode[U] - state[U][position] / h * mode[DEPTH];
        double y = mode[V] - state[V][position] / h * mode[DEPTH];
        // On a shore the surface follows the bed, which is no wave.
        double wave = Math.min(Math.abs(mode[surfaceRow]), h);
        return (gravity * wave * wave + (x * x + y * y) / h) / 2;
    }

    /** Tadmor's (1987) flux, which is the physical one where the numerical flux is the outside state's own. */
    @Override
    public double outflow(FaceBatch batch, int face) {
        double[][] outside = batch.right().primitive();
        double[][] flux = batch.flux();
        double h = outside[DEPTH][face];
        double u = outside[U][face];
        double v = outside[V][face];
        return (gravity * (outside[surfaceRow][face] - restLevel) - (u * u + v * v) / 2) * flux[DEPTH][face]
                + u * (flux[U][face] - gravity * h * h / 2)
                + v * flux[V][face];
    }

    @Override
    public double turnover(FaceBatch batch, int face) {
        double[][] outside = batch.right().primitive();
        double squared = outside[U][face] * outside[U][face] + outside[V][face] * outside[V][face];
        return Math.abs(batch.flux()[DEPTH][face])
                * Math.sqrt(squared * (squared / 4 + gravity * Math.max(0, outside[DEPTH][face])));
    }

    @Override
    public double perAddedMass(double[][] state, int position) {
        return gravity * (state[bedRow][position] - restLevel + state[DEPTH][position]);
    }
}
