package io.polyflux.physics.exact;

import io.polyflux.field.Field;
import io.polyflux.physics.Equations;
import io.polyflux.physics.ExactSolver;
import io.polyflux.physics.Quantity;
import io.polyflux.physics.Wave;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The exact solution in the plane for two uniform states that meet along a line at time 0. Threads may share it. */
public final class RiemannSolution {

    private final Equations equations;
    private final Jump jump;
    private final int[] vectors;
    private final double[] left;
    private final double[] right;
    private final ThreadLocal<Sampler> samplers;

    /** The states are primitive, with their vectors in x and y. */
    public RiemannSolution(
            Equations equations, Supplier<ExactSolver> solvers, Jump jump, double[] left, double[] right) {
        this.equations = equations;
        this.jump = jump;
        vectors = equations.vectors();
        this.left = turn(left.clone(), -jump.normalY());
        this.right = turn(right.clone(), -jump.normalY());
        samplers = ThreadLocal.withInitial(() -> new Sampler(solvers.get()));
    }

    /** Each of the equations' components, by name. */
    public Map<String, Field> fields() {
        Map<String, Field> fields = new LinkedHashMap<>();
        for (Quantity quantity : equations.quantities()) {
            for (Quantity.Component component : quantity.components()) {
                fields.put(component.name(), (cell, x, y, time) -> {
                    double[] conserved = samplers.get().conservedAt(jump.distanceTo(x, y), time);
                    double value = component.ofConserved().applyAsDouble(conserved);
                    // In a vacuum, quotients such as the velocity count as zero.
                    return Double.isFinite(value) || conserved[0] > Double.MIN_NORMAL ? value : 0;
                });
            }
        }
        return fields;
    }

    /** Their speeds are along the jump's normal. */
    public List<Wave> waves() {
        return samplers.get().solver.waves();
    }

    private double[] turn(double[] state, double sin) {
        for (int v : vectors) {
            double first = state[v];
            state[v] = jump.normalX() * first - sin * state[v + 1];
            state[v + 1] = sin * first + jump.normalX() * state[v + 1];
        }
        return state;
    }

    /** One thread's solver and scratch space. */
    private final class Sampler {

        private final ExactSolver solver;
        private final double[] primitive = new double[left.length];
        private final double[] conserved =
                new double[equations.unknownCount() + equations.fixedData().size()];

        Sampler(ExactSolver solver) {
            this.solver = solver;
            solver.turnTo(jump.normalX(), jump.normalY());
            solver.solve(left, right);
        }

        double[] conservedAt(double distance, double time) {
            if (time > 0) {
                solver.sample(distance / time, primitive);
            } else {
                System.arraycopy(distance <= 0 ? left : right, 0, primitive, 0, primitive.length);
            }
            equations.toConserved(turn(primitive, jump.normalY()), conserved);
            return conserved;
        }
    }
}
