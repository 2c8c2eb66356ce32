package io.polyflux.casefile;

import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.Rectangle;
import io.polyflux.physics.Equations;
import io.polyflux.physics.ExactSolver;
import io.polyflux.physics.StateField;
import io.polyflux.physics.exact.Jump;
import io.polyflux.physics.exact.RiemannSolution;
import java.util.List;
import java.util.Optional;

/** Reads a Riemann problem from the command line as if it were a case on two cells, so that the keys are the same. */
public final class RiemannArguments {

    private static final String BED = "bed";

    private final Mistakes mistakes = new Mistakes();
    private final Value.Table document = new Value.Table(Origin.ofFlag("riemann"));
    private final Section root = new Section("", document, new Formulas(), mistakes);
    private final Mesh mesh = new Rectangle(-1, 1, 0, 1, 2, 1, Rectangle.Shape.QUADS).mesh();

    /** The lists hold {@code KEY=VALUE} pairs, any number to an item. */
    public RiemannArguments(String system, List<String> parameters, List<String> left, List<String> right) {
        Value.Table equations = table("--set", parameters);
        Value named = equations.entries().put("system", new Value.Text(system, document.origin()));
        if (named != null) {
            throw named.origin().mistake("the system is the command's first argument");
        }
        document.entries().put("equations", equations);
        document.entries().put("left", table("--left", left));
        document.entries().put("right", table("--right", right));
    }

    private Value.Table table(String flag, List<String> lists) {
        Value.Table table = new Value.Table(Origin.ofFlag(flag));
        lists.forEach(list -> Overrides.applyList(table, flag, list, mistakes));
        return table;
    }

    /** The solution with its jump at x = 0. Throws an InputException with a line for each mistake. */
    public RiemannSolution solve() {
        Section equations = root.table("equations");
        Section left = root.table("left");
        Section right = root.table("right");
        Optional<SystemKind> system =
                equations.required("system", entry -> entry.choice(SystemKind.all(), SystemKind::key));
        mistakes.throwIfAny();
        boolean water = system.orElseThrow() == SystemKind.SHALLOW_WATER;
        if (water) {
            readBeds(equations, left, right);
        }
        boolean traced = water && (left.has(TracerKeys.KEY) || right.has(TracerKeys.KEY));
        Fields fields = new Fields(Optional.of(mesh), new DataFiles(root.table("time"), 0)).unchanging();
        Physics physics = system.orElseThrow().read(root, equations, fields, traced);
        Optional<StateField> leftField = state(physics, left, fields);
        Optional<StateField> rightField = state(physics, right, fields);
        root.finish();
        mistakes.throwIfAny();

        Equations solved = physics.equations();
        RiemannSides sides = new RiemannSides(solved, mesh, Jump.AT_ORIGIN);
        double[] vacuum = new double[solved.primitiveCount()];
        return sides.solve(
                leftField.map(field -> sides.state(field, true)).orElse(vacuum),
                rightField.map(field -> sides.state(field, false)).orElse(vacuum));
    }

    private static void readBeds(Section equations, Section left, Section right) {
        double both = number(equations, BED).orElse(0.0);
        equations.rewrite(
                BED,
                "if(x < 0, " + number(left, BED).orElse(both) + ", "
                        + number(right, BED).orElse(both) + ")");
    }

    private static Optional<Double> number(Section section, String key) {
        return section.optional(key, entry -> entry.number(Range.ANY));
    }

    /** Absent for a vacuum, which is no valid state in a case. */
    private static Optional<StateField> state(Physics physics, Section side, Fields fields) {
        side.requireConstants();
        Equations equations = physics.equations();
        boolean gas = equations.components().contains("density")
                && equations.exactSolver(ExactSolver.Model.TWO_RAREFACTION).isPresent();
        if (!gas || !side.optional("density", Entry::isZero).orElse(false)) {
            return Optional.of(physics.states().read(side, fields));
        }
        for (String key : equations.components()) {
            if (!side.optional(key, Entry::isZero).orElse(true)) {
                side.reject("density = 0 is a vacuum, whose " + key + " can only be 0");
            }
        }
        return Optional.empty();
    }
}
