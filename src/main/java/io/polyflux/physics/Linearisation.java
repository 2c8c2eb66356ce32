package io.polyflux.physics;

import io.polyflux.kernel.Batch;
import io.polyflux.kernel.Kernels;
import java.util.Arrays;

/** Any system about one state at a time, in primitive variables whose vectors are in a face's frame. For one thread. */
final class Linearisation {
    /** Of a variable's scale, for central differences. */
    private static final double NUDGE = 1e-4;

    private final Equations equations;
    private final Directions directions;
    private final PointFlux physics;
    private final CellKernels cells;
    private final SlopeKernels slopes;
    private final double[][] rows;
    private final double[][] squares;

    Linearisation(Equations equations) {
        this.equations = equations;
        directions = new Directions(equations);
        physics = equations.pointFlux().orElseThrow();
        cells = equations.cellKernels(Kernels.SCALAR);
        slopes = equations.slopeKernels(Kernels.SCALAR);
        rows = Batch.rows(equations.primitiveCount());
        squares = Batch.rows(rows.length);
    }

    Directions directions() {
        return directions;
    }

    void toPrimitive(double[] conserved, double[] primitive) {
        load(conserved);
        cells.toPrimitive(rows, rows, 1);
        for (int v = 0; v < rows.length; v++) {
            primitive[v] = rows[v][0];
        }
    }

    /** The size of each unknown's primitive variable. */
    double[] scales(double[] primitive) {
        load(primitive);
        slopes.squaredScales(rows, squares, 1);
        return Arrays.stream(squares, 0, equations.unknownCount())
                .mapToDouble(row -> Math.sqrt(row[0]))
                .toArray();
    }

    private void load(double[] state) {
        for (int v = 0; v < rows.length; v++) {
            rows[v][0] = state[v];
        }
    }

    /**
     * The matrix whose eigenvalues are the waves' velocities over {@code speed}, for variables in units of their
     * {@link #scales}.
     *
     * @param cos with {@code sin}: the waves' direction, in the frame of the face whose normal is (nx, ny)
     */
    double[][] matrix(double[] primitive, double nx, double ny, double cos, double sin, double speed) {
        double[] scales = scales(primitive);
        double[][] matrix = new double[scales.length][scales.length];
        for (int column = 0; column < scales.length; column++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double[] nudged = primitive.clone();
                nudged[column] += sign * NUDGE * scales[column];
                double[] moved = turned(primitive, cos, sin);
                addChangeOfFlux(moved, turned(nudged, cos, sin), cos * nx - sin * ny, sin * nx + cos * ny, 1 / speed);
                toPrimitive(directions.turn(moved, cos, -sin), moved);
                for (int v = 0; v < scales.length; v++) {
                    matrix[v][column] += sign * (moved[v] - primitive[v]) / (2 * NUDGE * scales[v]);
                }
            }
        }
        return matrix;
    }

    private double[] turned(double[] primitive, double cos, double sin) {
        double[] conserved = new double[primitive.length];
        equations.toConserved(primitive, conserved);
        return directions.turn(conserved, cos, sin).clone();
    }

    private void addChangeOfFlux(double[] state, double[] other, double nx, double ny, double weight) {
        double[] before = new double[equations.unknownCount()];
        double[] after = before.clone();
        double[][] product = new double[before.length][state.length];
        physics.flux(state, nx, ny, before);
        physics.flux(other, nx, ny, after);
        equations.product().ifPresent(present -> present.matrix(state, nx, ny, product));
        for (int v = 0; v < after.length; v++) {
            after[v] -= before[v];
            for (int w = 0; w < after.length; w++) {
                after[v] += product[v][w] * (other[w] - state[w]);
            }
        }
        for (int v = 0; v < after.length; v++) {
            state[v] += weight * after[v];
        }
    }
}
