package io.polyflux.scheme.dg;

import io.polyflux.basis.CellBasis;
import io.polyflux.basis.CellRule;
import io.polyflux.field.Field;
import io.polyflux.kernel.Kernels;
import io.polyflux.kernel.LinearMap;
import io.polyflux.kernel.MapKernels;
import io.polyflux.physics.Equations;
import io.polyflux.physics.PolynomialKernels;
import io.polyflux.physics.StateField;
import io.polyflux.scheme.Discretisation;
import java.util.Arrays;

/** Projects fields onto the modes of one block at a time. Each thread needs its own. */
final class Projection {
    private final Discretisation discretisation;
    private final Equations equations;
    private final CellBasis basis;
    private final CellRule rule;
    private final double[] phi;

    Projection(Discretisation discretisation, DgDesign design) {
        this.discretisation = discretisation;
        equations = discretisation.equations();
        basis = new CellBasis(discretisation.mesh(), design.degree());
        rule = new CellRule(discretisation.mesh(), design.samplingDegree());
        phi = new double[basis.count()];
    }

    /** Sets the modes of the first fixed datum, and their relief. */
    void projectData(BlockTables tables) {
        int stride = tables.block.stride();
        Field datum = equations.fixedData().get(0);
        tables.data = new double[phi.length * stride];
        for (int lane = 0; lane < tables.block.count(); lane++) {
            moveTo(tables, lane);
            double[][] values = new double[1][rule.size()];
            Arrays.setAll(values[0], point -> rule.sample(datum, point, 0));
            project(values, new double[][] {tables.data}, lane, stride);
        }
        LinearMap toPoints = tables.element.toPoints();
        double[][] deviation = new double[1][toPoints.rows() * stride];
        new MapKernels().apply(toPoints, new double[][] {tables.data}, stride, deviation, 0, stride);
        tables.relief = new double[stride];
        for (int at = 0; at < deviation[0].length; at++) {
            tables.relief[at % stride] = Math.max(tables.relief[at % stride], Math.abs(deviation[0][at]));
        }
    }

    /** Sets the higher modes of the balanced variables. A cell that is partly empty has none. */
    void projectState(BlockTables tables, StateField initial, double[][] modes) {
        PolynomialKernels system = equations.polynomialKernels(Kernels.SCALAR);
        for (int lane = 0; lane < tables.block.count(); lane++) {
            double[][] conserved = sample(initial, moveTo(tables, lane));
            double[][] balanced = new double[modes.length][rule.size()];
            system.toBalanced(conserved, balanced, rule.size());
            if (Arrays.stream(balanced[0]).allMatch(mass -> mass > system.emptiness())) {
                project(balanced, modes, tables.start + lane, tables.block.stride());
            }
        }
    }

    private int moveTo(BlockTables tables, int lane) {
        int cell = discretisation.partition().cellAt(tables.position + lane);
        boolean triangle = tables.element.toFaces().isShared();
        // Triangles share their modes. Each block takes them from its own first cell, so threads cannot matter.
        if (triangle && lane > 0) {
            basis.moveFrameTo(cell);
        } else {
            basis.moveTo(cell);
        }
        rule.moveTo(cell);
        return cell;
    }

    /** The conserved state at the rule's points, by variable. */
    private double[][] sample(StateField initial, int cell) {
        int unknowns = equations.unknownCount();
        double[] primitive = new double[equations.primitiveCount()];
        double[] state = new double[discretisation.conservedCount()];
        double[][] conserved = new double[primitive.length][rule.size()];
        for (int point = 0; point < rule.size(); point++) {
            // Nothing but the data, as the state to impose on.
            Arrays.fill(primitive, 0);
            for (int v = unknowns; v < primitive.length; v++) {
                primitive[v] = rule.sample(equations.fixedData().get(v - unknowns), point, 0);
            }
            initial.impose(cell, rule.fileX(point), rule.fileY(point), 0, primitive);
            equations.toConserved(primitive, state);
            for (int v = 0; v < conserved.length; v++) {
                conserved[v][point] = state[v];
            }
        }
        return conserved;
    }

    /** The mean is taken out first, so that a constant has no higher modes, to the bit. */
    private void project(double[][] values, double[][] modes, int first, int stride) {
        double[] mean = Arrays.stream(values)
                .mapToDouble(row -> rule.average(point -> row[point]))
                .toArray();
        for (int point = 0; point < rule.size(); point++) {
            basis.valuesAt(rule.offsetX(point), rule.offsetY(point), phi);
            for (int v = 0; v < values.length; v++) {
                double weighted = rule.weight(point) * (values[v][point] - mean[v]);
                for (int k = 1; k < phi.length; k++) {
                    modes[v][first + k * stride] += weighted * phi[k];
                }
            }
        }
    }
}
