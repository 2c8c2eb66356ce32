package io.polyflux.casefile;

import io.polyflux.error.InputException;
import io.polyflux.field.Field;
import io.polyflux.kernel.Batch;
import io.polyflux.kernel.Kernels;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.CellKernels;
import io.polyflux.physics.Equations;
import io.polyflux.physics.ExactSolver;
import io.polyflux.physics.Forces;
import io.polyflux.physics.StateField;
import io.polyflux.physics.exact.Jump;
import io.polyflux.physics.exact.RiemannSolution;
import io.polyflux.physics.water.BedStepSolver;
import io.polyflux.physics.water.ShallowWater;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Takes the two states of a Riemann problem from fields on a mesh, and makes sure that they are uniform. */
final class RiemannSides {

    private static final double SAME = 1e-9;

    /** As a share of a cell's size: a node this close to the jump lies on it. */
    private static final double ON_JUMP = 1e-3;

    private final Equations equations;
    private final Mesh mesh;
    private final Jump jump;
    private final Supplier<ExactSolver> solvers;
    private final CellKernels kernels;
    private final double[][] conserved;
    private final double[][] primitive;
    private final List<Integer> sampled = new ArrayList<>();

    /** Throws an InputException if the equations have no exact solution. */
    RiemannSides(Equations equations, Mesh mesh, Jump jump) {
        this.equations = equations;
        this.mesh = mesh;
        this.jump = jump;
        solvers = solvers(equations);
        kernels = equations.cellKernels(Kernels.SCALAR);
        conserved = Batch.rows(equations.unknownCount() + equations.fixedData().size());
        primitive = Batch.rows(equations.primitiveCount());
    }

    /** Throws an InputException if these states have no solution. */
    RiemannSolution solve(double[] left, double[] right) {
        RiemannSolution solution = new RiemannSolution(equations, solvers, jump, left, right);
        if (solution.waves().stream().anyMatch(wave -> Double.isNaN(wave.from()) || Double.isNaN(wave.to()))) {
            throw new InputException("the flux or its derivative is not finite everywhere between the two states");
        }
        return solution;
    }

    private static Supplier<ExactSolver> solvers(Equations equations) {
        if (equations.exactSolver(ExactSolver.Model.EXACT).isEmpty()) {
            throw new InputException("these equations have no exact Riemann solver");
        }
        if (!equations.sources().isEmpty() || equations.forces(Kernels.SCALAR) != Forces.NONE) {
            throw new InputException("the exact Riemann solution does not hold with sources or friction");
        }
        if (!(equations instanceof ShallowWater)
                && !equations.fixedData().stream().allMatch(Field.Constant.class::isInstance)) {
            throw new InputException("the exact Riemann solution needs coefficients that are the same everywhere");
        }
        return () -> equations instanceof ShallowWater water
                ? new BedStepSolver(water)
                : equations.exactSolver(ExactSolver.Model.EXACT).orElseThrow();
    }

    /** The primitive state of the cells that lie wholly on one side. */
    double[] state(StateField field, boolean onLeft) {
        String side = onLeft ? "left" : "right";
        int[] cells = IntStream.range(0, mesh.cellCount())
                .filter(cell -> liesOn(cell, onLeft ? -1 : 1))
                .toArray();
        if (cells.length == 0) {
            throw new InputException("no cell lies on the " + side + " of the jump");
        }
        sampled.add(cells[0]);
        double[] first = stateIn(cells[0], field);
        double size = Arrays.stream(first).map(Math::abs).sum();
        for (int cell : cells) {
            double[] other = stateIn(cell, field);
            if (IntStream.range(0, first.length).anyMatch(v -> Math.abs(other[v] - first[v]) > SAME * size)) {
                throw new InputException("the state" + (equations instanceof ShallowWater ? " and the bed" : "")
                        + " must be uniform on the " + side + " of the jump, but " + mesh.describe(cell)
                        + " differs from " + mesh.describe(cells[0]));
            }
        }
        return first;
    }

    /** The cells from which the states were taken. */
    List<Integer> sampledCells() {
        return sampled;
    }

    private boolean liesOn(int cell, double sign) {
        return IntStream.range(0, mesh.sidesOf(cell))
                .map(k -> mesh.startNode(mesh.firstSide(cell) + k))
                .allMatch(node ->
                        sign * jump.distanceTo(mesh.fileX(node), mesh.fileY(node)) > -ON_JUMP * mesh.size(cell));
    }

    /** A state field keeps what it does not give, such as the bed, so it is imposed on an empty cell. */
    private double[] stateIn(int cell, StateField field) {
        double x = mesh.originX() + mesh.centroidX(cell);
        double y = mesh.originY() + mesh.centroidY(cell);
        for (int k = 0; k < equations.fixedData().size(); k++) {
            conserved[equations.unknownCount() + k][0] =
                    equations.fixedData().get(k).at(cell, x, y, 0);
        }
        kernels.toPrimitive(conserved, primitive, 1);
        double[] state = Arrays.stream(primitive).mapToDouble(row -> row[0]).toArray();
        field.impose(cell, x, y, 0, state);
        return state;
    }
}
