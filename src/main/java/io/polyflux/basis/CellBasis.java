package io.polyflux.basis;

import io.polyflux.mesh.Mesh;
import java.util.Arrays;

/**
 * The polynomials up to a degree, orthonormal for the average over one cell at a time; each thread needs its own. They
 * ascend in degree, and the first three are 1 and the cell's own coordinates xi and eta. Xi runs across the first side,
 * so every straight triangle has the same basis in those coordinates.
 */
public final class CellBasis {
    private final Mesh mesh;
    private final CellRule rule;
    private final Monomials monomials;

    /** By mode: its coefficients of the monomials, and its constant term. */
    private final double[][] coefficients;

    private final double[] constants;
    private final double[] terms;
    private final double[] frame = new double[4];
    private double centreX;
    private double centreY;

    public CellBasis(Mesh mesh, int degree) {
        this.mesh = mesh;
        rule = CellRule.compact(mesh, 2 * degree);
        monomials = new Monomials(degree);
        coefficients = new double[count(degree)][monomials.count()];
        constants = new double[coefficients.length];
        terms = new double[monomials.count()];
    }

    /** The number of modes up to a degree. */
    public static int count(int degree) {
        return 1 + Monomials.count(degree);
    }

    public int count() {
        return constants.length;
    }

    /** The rule under which the modes are orthonormal, on the present cell. */
    public CellRule rule() {
        return rule;
    }

    /** The x and y derivatives of xi, then of eta. */
    public double frame(int entry) {
        return frame[entry];
    }

    /** The product of a vector with the step in space that raises xi (direction 0) or eta (1) alone by one. */
    public double alongAxis(int direction, double x, double y) {
        double determinant = frame[0] * frame[3] - frame[1] * frame[2];
        return (direction == 0 ? frame[3] * x - frame[2] * y : frame[0] * y - frame[1] * x) / determinant;
    }

    public CellBasis moveTo(int cell) {
        moveFrameTo(cell);
        orthonormalise();
        return this;
    }

    /** The part of {@link #moveTo} that finds the rule and the frame; all of it, from one straight triangle to another. */
    public void moveFrameTo(int cell) {
        rule.moveTo(cell);
        centreX = rule.average(rule::offsetX);
        centreY = rule.average(rule::offsetY);
        int side = mesh.firstSide(cell);
        double runX = mesh.nodeX(mesh.endNode(side)) - mesh.nodeX(mesh.startNode(side));
        double runY = mesh.nodeY(mesh.endNode(side)) - mesh.nodeY(mesh.startNode(side));
        setAxis(0, runY, -runX);
        frame[2] = runX;
        frame[3] = runY;
        double shear = rule.average(q -> axisAt(0, q) * axisAt(2, q));
        setAxis(2, runX - shear * frame[0], runY - shear * frame[1]);
    }

    private void setAxis(int axis, double x, double y) {
        frame[axis] = x;
        frame[axis + 1] = y;
        double norm = Math.sqrt(rule.average(q -> axisAt(axis, q) * axisAt(axis, q)));
        frame[axis] /= norm;
        frame[axis + 1] /= norm;
    }

    private double axisAt(int axis, int point) {
        return axisAt(axis, rule.offsetX(point), rule.offsetY(point));
    }

    private double axisAt(int axis, double x, double y) {
        return frame[axis] * (x - centreX) + frame[axis + 1] * (y - centreY);
    }

    /** Modified Gram-Schmidt on the values at the rule's points, each times the root of its weight. */
    private void orthonormalise() {
        double[][] values = new double[count()][rule.size()];
        for (int q = 0; q < rule.size(); q++) {
            values[0][q] = Math.sqrt(rule.weight(q));
            Arrays.fill(terms, 0);
            monomials.add(axisAt(0, q), axisAt(2, q), values[0][q], terms);
            for (int k = 1; k < count(); k++) {
                values[k][q] = terms[k - 1];
            }
        }
        constants[0] = 1;
        for (int k = 1; k < count(); k++) {
            Arrays.fill(coefficients[k], 0);
            coefficients[k][k - 1] = 1;
            constants[k] = 0;
            for (int j = 0; j < k; j++) {
                combine(values, k, 1, j, -dot(values[k], values[j]));
            }
            combine(values, k, 1 / Math.sqrt(dot(values[k], values[k])), 0, 0);
        }
    }

    /** Replaces mode k with a times itself plus b times mode j. */
    private void combine(double[][] values, int k, double a, int j, double b) {
        for (int q = 0; q < values[k].length; q++) {
            values[k][q] = a * values[k][q] + b * values[j][q];
        }
        for (int m = 0; m < k; m++) {
            coefficients[k][m] = a * coefficients[k][m] + b * coefficients[j][m];
        }
        constants[k] = a * constants[k] + b * constants[j];
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The value of each mode at an offset from the centroid. */
    public void valuesAt(double x, double y, double[] values) {
        Arrays.fill(terms, 0);
        monomials.add(axisAt(0, x, y), axisAt(2, x, y), 1, terms);
        for (int k = 0; k < count(); k++) {
            values[k] = constants[k] + dot(coefficients[k], terms);
        }
    }

    /** The derivative of each mode along xi (direction 0) or eta (1), at an offset from the centroid. */
    public void derivativesAt(double x, double y, int direction, double[] derivatives) {
        monomials.differentiate(axisAt(0, x, y), axisAt(2, x, y), direction, terms);
        for (int k = 0; k < count(); k++) {
            derivatives[k] = dot(coefficients[k], terms);
        }
    }
}
