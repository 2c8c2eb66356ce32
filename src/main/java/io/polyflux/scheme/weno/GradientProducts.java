package io.polyflux.scheme.weno;

import io.polyflux.basis.Monomials;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Averages one polynomial's deviation times another's gradient over each cell of a block. Terms of a higher degree
 * than the basis's are below the method's order and are left out, so the averages of the monomials suffice.
 */
final class GradientProducts {
    private final Monomials basis;
    private final List<Term> terms = new ArrayList<>();
    private final double[][] byAxis = new double[2][Weno.BLOCK_SIZE];

    /** Monomial a times the derivative of monomial b along an axis, which is a multiple of monomial {@code derivative}. */
    private record Term(int a, int b, int axis, int derivative, int product, double ofProduct, double ofParts) {}

    GradientProducts(Monomials basis) {
        this.basis = basis;
        for (int a = 0; a < basis.count(); a++) {
            for (int b = 0; b < basis.count(); b++) {
                addTerm(a, b, 0, basis.powerX(b), basis.powerX(b) - 1, basis.powerY(b));
                addTerm(a, b, 1, basis.powerY(b), basis.powerX(b), basis.powerY(b) - 1);
            }
        }
    }

    /** The derivative is {@code power} x^i y^j. A constant one adds nothing, since a deviation has no mean. */
    private void addTerm(int a, int b, int axis, int power, int i, int j) {
        if (power > 0 && i + j > 0 && basis.powerX(a) + basis.powerY(a) + i + j <= basis.degree()) {
            int derivative = Monomials.index(i, j);
            int product = Monomials.index(basis.powerX(a) + i, basis.powerY(a) + j);
            double factor = power * basis.scale(b);
            terms.add(new Term(
                    a,
                    b,
                    axis,
                    derivative,
                    product,
                    factor * basis.scale(a) / basis.scale(product),
                    factor / basis.scale(derivative)));
        }
    }

    /** The average of a's deviation times the gradient of b minus c, from tables of coefficients. */
    void average(BlockOperators operators, double[] a, double[] b, double[] c, double[] x, double[] y) {
        int stride = operators.stride;
        double[] averages = operators.averages;
        Arrays.fill(byAxis[0], 0, stride, 0);
        Arrays.fill(byAxis[1], 0, stride, 0);
        for (int t = 0; t < terms.size(); t++) {
            Term term = terms.get(t);
            double[] sum = byAxis[term.axis];
            for (int i = 0; i < stride; i++) {
                double covariance = term.ofProduct * averages[term.product * stride + i]
                        - term.ofParts * averages[term.a * stride + i] * averages[term.derivative * stride + i];
                sum[i] += covariance * a[term.a * stride + i] * (b[term.b * stride + i] - c[term.b * stride + i]);
            }
        }
        for (int i = 0; i < stride; i++) {
            x[i] = byAxis[0][i] * operators.frames[0][i] + byAxis[1][i] * operators.frames[2][i];
            y[i] = byAxis[0][i] * operators.frames[1][i] + byAxis[1][i] * operators.frames[3][i];
        }
    }
}
