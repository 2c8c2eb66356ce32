package io.polyflux.scheme.weno;

import io.polyflux.basis.CellBasis;
import io.polyflux.basis.Monomials;
import io.polyflux.basis.TriangleRule;
import io.polyflux.kernel.LinearMap;
import io.polyflux.scheme.local.LocalSpace;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Where WENO's polynomials are predicted. They know nothing of their cell's outline, so one small triangle around the
 * centroid, in each cell's own coordinates, serves cells of every shape with one set of tables.
 */
final class PredictorSpace {
    /** From the centre to a side, where the cell's area is one. Even the corners lie inside most cells. */
    private static final double INRADIUS = 0.25;

    private PredictorSpace() {}

    /** The modes are the constant and the monomials. */
    static LocalSpace of(Monomials monomials) {
        TriangleRule rule = TriangleRule.ofDegree(2 * monomials.degree());
        int modes = monomials.count() + 1;
        int lower = CellBasis.count(monomials.degree() - 1);
        RealMatrix values = MatrixUtils.createRealMatrix(rule.size(), modes);
        double[][][] slopes = new double[2][rule.size()][monomials.count()];
        for (int q = 0; q < rule.size(); q++) {
            double xi = INRADIUS * (1 - 3 * rule.barycentric(q, 0));
            double eta = INRADIUS * Math.sqrt(3) * (rule.barycentric(q, 1) - rule.barycentric(q, 2));
            double[] terms = new double[monomials.count()];
            monomials.add(xi, eta, 1, terms);
            values.setRow(
                    q,
                    DoubleStream.concat(DoubleStream.of(1), Arrays.stream(terms))
                            .toArray());
            monomials.differentiate(xi, eta, 0, slopes[0][q]);
            monomials.differentiate(xi, eta, 1, slopes[1][q]);
        }
        RealMatrix roots = MatrixUtils.createRealDiagonalMatrix(IntStream.range(0, rule.size())
                .mapToDouble(q -> Math.sqrt(rule.weight(q)))
                .toArray());
        RealMatrix fit = new SingularValueDecomposition(roots.multiply(values))
                .getSolver()
                .solve(roots);
        RealMatrix derivatives = MatrixUtils.createRealMatrix(2 * lower, monomials.count());
        for (int direction = 0; direction < 2; direction++) {
            double[][] all = fit.multiply(MatrixUtils.createRealMatrix(slopes[direction]))
                    .getData();
            derivatives.setSubMatrix(Arrays.copyOf(all, lower), direction * lower, 0);
        }
        return LocalSpace.of(shared(values), shared(fit), new double[0], shared(derivatives));
    }

    private static LinearMap shared(RealMatrix matrix) {
        LinearMap map = LinearMap.shared(matrix.getRowDimension(), matrix.getColumnDimension());
        for (int row = 0; row < map.rows(); row++) {
            for (int column = 0; column < map.columns(); column++) {
                map.set(row, column, 0, matrix.getEntry(row, column));
            }
        }
        return map;
    }
}
