package io.polyflux.physics.water;

import java.util.function.DoublePredicate;

/**
 * The flow just before and just after a step in the bed, for water that crosses it towards positive x. It keeps its
 * discharge and its energy (Alcrudo and Benkhaldoun 2001), unless a hydraulic jump stands on the step.
 *
 * @param rise the bed after the step less the bed before it
 * @param upstream the undisturbed state before the step, and {@code downstream} that after it
 */
record StepFlow(double gravity, double rise, Flow upstream, Flow downstream) {

    private static final int BISECTIONS = 200;

    /** A depth and a velocity. */
    record Flow(double h, double u) {

        double discharge() {
            return h * u;
        }

        Flow mirrored() {
            return new Flow(h, -u);
        }
    }

    /** The two sides of the step. */
    record Crossing(Flow before, Flow after) {}

    /** The depth at which a flow towards a wall comes to rest. */
    static double depthAtWall(double gravity, Flow flow) {
        double bound = 2 * flow.h() + flow.u() * flow.u() / gravity;
        return flow.h() > 0 ? least(0, bound, h -> behindWave(gravity, flow, h).u() <= 0) : 0;
    }

    /** What a wave running towards negative x leaves of a flow, given the depth behind it. */
    private static Flow behindWave(double gravity, Flow ahead, double h) {
        double loss = h <= ahead.h()
                ? 2 * (Math.sqrt(gravity * h) - Math.sqrt(gravity * ahead.h()))
                : (h - ahead.h()) * Math.sqrt(gravity * (h + ahead.h()) / (2 * h * ahead.h()));
        return new Flow(h, ahead.u() - loss);
    }

    /** Where fast water could either shoot over the step or be thrown back, it shoots over. */
    Crossing solve() {
        Flow free = freeOutflow();
        if (clears(free) && sweepsAway(across(free, false))) {
            return new Crossing(free, across(free, false));
        }
        double atWall = depthAtWall(gravity, upstream);
        double depth = least(free.h(), atWall, h -> isHeldBack(behindWave(gravity, upstream, h), free));
        Flow before = behindWave(gravity, upstream, depth);
        // Either the step chokes the flow, or the water after it takes the discharge at a depth of its own.
        double q = Math.max(0, before.discharge());
        double critical = criticalDepth(q);
        double after = least(critical, critical + head(before) + tailwaterAtWall(), h -> tailwater(h) * h >= q);
        return new Crossing(before, new Flow(after, after > 0 ? q / after : 0));
    }

    private double tailwaterAtWall() {
        return depthAtWall(gravity, downstream.mirrored());
    }

    /** The most that the water before the step can deliver: as it comes if it is fast, else in critical flow. */
    private Flow freeOutflow() {
        double celerity = Math.sqrt(gravity * upstream.h());
        double critical = (upstream.u() + 2 * celerity) / 3;
        return upstream.u() >= celerity ? upstream : new Flow(critical * critical / gravity, critical);
    }

    /** Whether the water before the step is slow, and brings more energy than its discharge needs after the step. */
    private boolean isHeldBack(Flow before, Flow free) {
        if (before.u() > Math.sqrt(gravity * before.h()) || before.discharge() > free.discharge() || !clears(before)) {
            return false;
        }
        Flow after = across(before, true);
        return after.u() <= tailwater(after.h());
    }

    /** Whether a jump from this fast flow to the water downstream would move away from the step. */
    private boolean sweepsAway(Flow fast) {
        double froudeSquared = fast.u() * fast.u() / (gravity * fast.h());
        double conjugate = fast.h() * (Math.sqrt(1 + 8 * froudeSquared) - 1) / 2;
        return tailwater(conjugate) * conjugate >= fast.discharge();
    }

    /** The velocity at this depth, behind the wave that runs into the water downstream. A dry bed takes any. */
    private double tailwater(double h) {
        return downstream.h() > 0
                ? -behindWave(gravity, downstream.mirrored(), h).u()
                : Double.POSITIVE_INFINITY;
    }

    private boolean clears(Flow before) {
        return head(before) - rise >= 1.5 * criticalDepth(before.discharge());
    }

    /** The slow or the fast flow after the step with the same discharge and energy. */
    private Flow across(Flow before, boolean slow) {
        double q = before.discharge();
        double head = head(before) - rise;
        double depth = slow
                ? least(criticalDepth(q), head, h -> head(new Flow(h, q / h)) >= head)
                : least(0, criticalDepth(q), h -> head(new Flow(h, q / h)) <= head);
        return new Flow(depth, q / depth);
    }

    private double head(Flow flow) {
        return flow.h() + flow.u() * flow.u() / (2 * gravity);
    }

    private double criticalDepth(double discharge) {
        return StrictMath.cbrt(discharge * discharge / gravity);
    }

    /** The least depth in a range from which on a condition holds; the top of the range if it never does. */
    private static double least(double from, double to, DoublePredicate holds) {
        if (holds.test(from)) {
            return from;
        }
        double low = from;
        double high = to;
        for (int i = 0; i < BISECTIONS && Math.nextUp(low) < high; i++) {
            double middle = (low + high) / 2;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
