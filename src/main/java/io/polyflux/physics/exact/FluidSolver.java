package io.polyflux.physics.exact;

import io.polyflux.physics.ExactSolver;
import io.polyflux.physics.Wave;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Riemann problem of a fluid: two outer waves, and between them a contact or a vacuum (Toro 2009, chapters 4 and 9).
 * A vacuum is sampled as at rest. The approximations change only the star pressure and velocity, and are exact where there
 * is a vacuum.
 */
public final class FluidSolver implements ExactSolver {

    /** Newton's method squares the error, so that the step after one this small would be lost in round-off. */
    private static final double LAST_STEP = 1e-8;

    /** Two shocks cannot stand for every expansion. Below this ratio of pressures, two rarefactions take over. */
    private static final double DEEPEST_EXPANSION = 1e-3;

    private static final int MOST_ITERATIONS = 100;
    private static final double NO_STRENGTH = 1e-12;

    private final Model model;
    private final double gamma;
    private final int primitiveCount;
    private final OuterWave left;
    private final OuterWave right;
    private double starPressure;
    private double starVelocity;

    public FluidSolver(Fluid fluid, int primitiveCount, Model model) {
        this.model = model;
        this.primitiveCount = primitiveCount;
        gamma = fluid.gamma();
        left = new OuterWave(fluid, primitiveCount, 1);
        right = new OuterWave(fluid, primitiveCount, -1);
    }

    @Override
    public void solve(double[] leftState, double[] rightState) {
        left.runInto(leftState);
        right.runInto(rightState);
        if (left.empty() || right.empty()) {
            starPressure = 0;
            starVelocity = left.empty() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        } else if (left.pressure() == right.pressure() && approach() == 0) {
            starPressure = left.pressure();
            starVelocity = left.velocity();
        } else if (left.escape() + right.escape() <= 0) {
            starPressure = 0;
            starVelocity = (left.escape() - right.escape()) / 2;
        } else if (model == Model.TWO_RAREFACTION) {
            assumeRarefactions();
        } else {
            iterate();
        }
    }

    /** The velocity at which the two sides close in, which the two waves must take away. */
    private double approach() {
        return left.velocity() + right.velocity();
    }

    private void settle(double pressure, double leftLoss, double rightLoss) {
        starPressure = pressure;
        starVelocity = ((left.velocity() - leftLoss) - (right.velocity() - rightLoss)) / 2;
    }

    private double loss(OuterWave wave, double pressure) {
        return model == Model.TWO_SHOCK ? wave.shockLoss(pressure) : wave.loss(pressure);
    }

    /** The losses are concave, so that after its first step Newton's method rises steadily to the root. */
    private void iterate() {
        double lower = Math.min(left.pressure(), right.pressure()) * (model == Model.EXACT ? 1 : DEEPEST_EXPANSION);
        if (loss(left, lower) + loss(right, lower) >= approach()) {
            assumeRarefactions();
            return;
        }
        double pressure = acousticPressure();
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double leftLoss = loss(left, pressure);
            double rightLoss = loss(right, pressure);
            double step = (approach() - (leftLoss + rightLoss)) / (left.slope() + right.slope());
            settle(pressure + step, leftLoss + step * left.slope(), rightLoss + step * right.slope());
            if (Math.abs(step) <= LAST_STEP * pressure) {
                return;
            }
            pressure = Math.max(lower, pressure + step);
        }
    }

    /** From the linearised equations, but no less than the lower of the two pressures. */
    private double acousticPressure() {
        double impedance = (left.density() + right.density()) * (left.sound() + right.sound()) / 4;
        double linear = (left.pressure() + right.pressure() + impedance * approach()) / 2;
        return Math.max(linear, Math.min(left.pressure(), right.pressure()));
    }

    private void assumeRarefactions() {
        double pressure;
        if (gamma == 1) {
            pressure = Math.sqrt(left.pressure() * right.pressure())
                    * StrictMath.exp(approach() / (left.sound() + right.sound()));
        } else {
            double power = (gamma - 1) / (2 * gamma);
            double weights = left.sound() / StrictMath.pow(left.pressure(), power)
                    + right.sound() / StrictMath.pow(right.pressure(), power);
            pressure = StrictMath.pow((gamma - 1) / 2 * (left.escape() + right.escape()) / weights, 1 / power);
        }
        pressure = Math.max(pressure, Double.MIN_NORMAL);
        settle(pressure, left.smoothLoss(pressure), right.smoothLoss(pressure));
    }

    @Override
    public void sample(double speed, double[] primitive) {
        if (speed <= starVelocity) {
            left.sample(speed, starPressure, starVelocity, primitive);
        } else {
            right.sample(-speed, starPressure, -starVelocity, primitive);
        }
    }

    @Override
    public List<Wave> waves() {
        List<Wave> waves = new ArrayList<>();
        left.describe(starPressure, starVelocity).ifPresent(waves::add);
        if (starPressure > 0 && jumpsAtContact()) {
            waves.add(Wave.contact(starVelocity));
        }
        right.describe(starPressure, -starVelocity).ifPresent(waves::add);
        return waves;
    }

    private boolean jumpsAtContact() {
        double[] before = new double[primitiveCount];
        double[] after = new double[primitiveCount];
        sample(starVelocity, before);
        sample(Math.nextUp(starVelocity), after);
        return IntStream.range(0, primitiveCount)
                .anyMatch(v -> Math.abs(before[v] - after[v]) > NO_STRENGTH * Math.abs(before[v]));
    }
}
