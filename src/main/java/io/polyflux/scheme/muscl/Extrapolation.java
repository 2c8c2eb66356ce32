package io.polyflux.scheme.muscl;

import io.polyflux.mesh.Mesh;
import io.polyflux.patch.LocalCells;
import io.polyflux.patch.Side;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/**
 * Carries a cell's state to the middle of a boundary side, along the gradient of the cells around it. A ghost that
 * started from the cell's own state would make the cell an extremum, which loses its slopes and with them half its bed.
 * The cell itself takes no part in the gradient, so the limiter still has two opinions at a jump.
 *
 * @param cell a local index, as are the members
 */
@SuppressWarnings("ArrayRecordComponent") // Read in place at every step.
record Extrapolation(int cell, int[] members, double[] weights) {
    private static final int ENOUGH_MEMBERS = 5;
    private static final int MOST_RINGS = 3;

    /** Members that would amplify noise more than this lie too nearly in a line. */
    private static final double MOST_AMPLIFICATION = 3;

    private static final double COLLINEAR = 1e-10;

    static Extrapolation to(int side, LocalCells cells) {
        Side edge = Side.of(cells.mesh(), side);
        return over(edge.offsetX(0.5), edge.offsetY(0.5), cells.mesh().cellOf(side), cells);
    }

    /** To any other point, at (x, y) from the centroid of one of the mesh's cells. */
    static Extrapolation over(double x, double y, int from, LocalCells cells) {
        List<Member> around = around(cells.mesh(), from);
        return new Extrapolation(
                cells.indexOf(from),
                around.stream().mapToInt(member -> cells.indexOf(member.cell())).toArray(),
                weights(around, x, y));
    }

    /**
     * Sets the ghost; to the cell's own state if it or any member is empty, where the gradient means nothing.
     *
     * @param positive a variable besides the mass that must stay above zero, as a gas's pressure
     */
    void fill(double[][] primitive, int ghost, double emptiness, OptionalInt positive) {
        boolean full = isFull(primitive[0], emptiness) && primitive[0][cell] + change(primitive[0]) > emptiness;
        if (positive.isPresent()) {
            double[] row = primitive[positive.getAsInt()];
            full &= row[cell] + change(row) > 0;
        }
        for (double[] row : primitive) {
            row[ghost] = row[cell] + (full ? change(row) : 0);
        }
    }

    boolean isFull(double[] mass, double emptiness) {
        boolean full = mass[cell] > emptiness;
        for (int member : members) {
            full &= mass[member] > emptiness;
        }
        return full;
    }

    double change(double[] row) {
        double sum = 0;
        for (int k = 0; k < members.length; k++) {
            sum += weights[k] * (row[members[k]] - row[cell]);
        }
        return sum;
    }

    private static List<Member> around(Mesh mesh, int centre) {
        List<Member> found = List.of();
        for (int rings = 1; rings <= MOST_RINGS && found.size() < ENOUGH_MEMBERS; rings++) {
            found = Member.around(mesh, centre, rings);
        }
        return found;
    }

    /** The least-squares plane's rise over (runX, runY); failing that the line's; failing that none. */
    private static double[] weights(List<Member> members, double runX, double runY) {
        double[] x = centred(members.stream().mapToDouble(Member::x).toArray());
        double[] y = centred(members.stream().mapToDouble(Member::y).toArray());
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int k = 0; k < x.length; k++) {
            xx += x[k] * x[k];
            xy += x[k] * y[k];
            yy += y[k] * y[k];
        }
        double determinant = xx * yy - xy * xy;
        double squaredTrace = (xx + yy) * (xx + yy);
        double[] plane = along(x, y, (yy * runX - xy * runY) / determinant, (xx * runY - xy * runX) / determinant);
        if (determinant > COLLINEAR * squaredTrace && isMild(plane)) {
            return plane;
        }
        double[] line = along(x, y, (xx * runX + xy * runY) / squaredTrace, (xy * runX + yy * runY) / squaredTrace);
        return isMild(line) ? line : new double[x.length];
    }

    private static double[] centred(double[] values) {
        double mean = Arrays.stream(values).average().orElse(0);
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }

    private static double[] along(double[] x, double[] y, double perX, double perY) {
        double[] weights = new double[x.length];
        Arrays.setAll(weights, k -> perX * x[k] + perY * y[k]);
        return weights;
    }

    private static boolean isMild(double[] weights) {
        return Arrays.stream(weights).map(Math::abs).sum() <= MOST_AMPLIFICATION;
    }
}
