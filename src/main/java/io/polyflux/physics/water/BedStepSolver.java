package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;

import io.polyflux.physics.ExactSolver;
import io.polyflux.physics.Wave;
import io.polyflux.physics.water.StepFlow.Crossing;
import io.polyflux.physics.water.StepFlow.Flow;
import java.util.ArrayList;
import java.util.List;

/**
 * The Riemann problem of shallow water whose two states may lie on different beds: a standing wave on the step, and an
 * ordinary problem on either side of it. It is meant for reference solutions, and allocates while it solves.
 */
public final class BedStepSolver implements ExactSolver {

    private static final double ROUND_OFF = 1e-14;

    private final double gravity;
    private final int surfaceRow;
    private final ExactSolver onLeft;
    private final ExactSolver onRight;
    private boolean flat;

    public BedStepSolver(ShallowWater water) {
        gravity = water.gravity();
        surfaceRow = water.surfaceRow();
        onLeft = water.exactSolver(Model.EXACT).orElseThrow();
        onRight = water.exactSolver(Model.EXACT).orElseThrow();
    }

    @Override
    public void solve(double[] left, double[] right) {
        double rise = bed(right) - bed(left);
        double roundOff = ROUND_OFF * (Math.abs(bed(left)) + Math.abs(bed(right)) + left[DEPTH] + right[DEPTH]);
        flat = Math.abs(rise) <= roundOff;
        if (flat) {
            onLeft.solve(left, right);
            return;
        }
        Flow fromLeft = new Flow(left[DEPTH], left[U]);
        Flow fromRight = new Flow(right[DEPTH], -right[U]);
        double leftAtWall = StepFlow.depthAtWall(gravity, fromLeft);
        double rightAtWall = StepFlow.depthAtWall(gravity, fromRight);
        double drop = leftAtWall - rightAtWall - rise;
        if (drop > roundOff && leftAtWall > 0) {
            Crossing crossing = new StepFlow(gravity, rise, fromLeft, fromRight.mirrored()).solve();
            onLeft.solve(left, state(crossing.before(), left, left));
            onRight.solve(state(crossing.after(), right, left), right);
        } else if (drop < -roundOff && rightAtWall > 0) {
            Crossing crossing = new StepFlow(gravity, -rise, fromRight, fromLeft.mirrored()).solve();
            onLeft.solve(left, state(crossing.after().mirrored(), left, right));
            onRight.solve(state(crossing.before().mirrored(), right, right), right);
        } else {
            onLeft.solve(left, state(new Flow(leftAtWall, 0), left, left));
            onRight.solve(state(new Flow(rightAtWall, 0), right, right), right);
        }
    }

    private double bed(double[] primitive) {
        return primitive[surfaceRow] - primitive[DEPTH];
    }

    /** A flow on the bed of one state, which carries what another does. */
    private double[] state(Flow flow, double[] ground, double[] source) {
        double[] state = source.clone();
        state[DEPTH] = flow.h();
        state[U] = flow.u();
        state[surfaceRow] = bed(ground) + flow.h();
        return state;
    }

    @Override
    public void sample(double speed, double[] primitive) {
        (flat || speed <= 0 ? onLeft : onRight).sample(speed, primitive);
    }

    @Override
    public List<Wave> waves() {
        List<Wave> waves = new ArrayList<>(onLeft.waves());
        if (!flat) {
            waves.add(Wave.contact(0));
            waves.addAll(onRight.waves());
        }
        return waves;
    }
}
