package io.polyflux.scheme.local;

import io.polyflux.basis.LineRule;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Polynomials in the fraction of a step, given by their values at Gauss points. Discontinuous Galerkin in time solves
 * {@code q' = r} with {@code q_l = q(0) + sum of integral(l, m) r_m}.
 */
final class TimeBasis {
    private final LineRule nodes;
    private final double[][] integrals;

    TimeBasis(int degree) {
        nodes = LineRule.ofDegree(2 * degree);
        int size = nodes.size();
        RealMatrix upwind = MatrixUtils.createRealMatrix(size, size);
        double[] weights = new double[size];
        for (int l = 0; l < size; l++) {
            weights[l] = nodes.weight(l);
            for (int m = 0; m < size; m++) {
                upwind.setEntry(l, m, valueAt(l, 1) * valueAt(m, 1) - nodes.weight(m) * slopeAtNode(l, m));
            }
        }
        integrals = MatrixUtils.inverse(upwind)
                .multiply(MatrixUtils.createRealDiagonalMatrix(weights))
                .getData();
    }

    int size() {
        return nodes.size();
    }

    double node(int l) {
        return nodes.point(l);
    }

    double integral(int l, int m) {
        return integrals[l][m];
    }

    /** Lagrange's polynomial of node l. */
    double valueAt(int l, double fraction) {
        return productWithout(l, l, fraction);
    }

    private double slopeAtNode(int l, int m) {
        return IntStream.range(0, size())
                .filter(j -> j != l)
                .mapToDouble(j -> productWithout(l, j, node(m)) / (node(l) - node(j)))
                .sum();
    }

    private double productWithout(int l, int skipped, double fraction) {
        double product = 1;
        for (int j = 0; j < size(); j++) {
            product *= j == l || j == skipped ? 1 : (fraction - node(j)) / (node(l) - node(j));
        }
        return product;
    }
}
