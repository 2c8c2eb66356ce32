package io.polyflux.scheme.weno;

import io.polyflux.basis.Monomials;
import io.polyflux.patch.Block;
import io.polyflux.physics.PolynomialCells;

/** The polynomials of the block that a thread is working on. */
final class BlockPolynomials implements PolynomialCells {
    private final GradientProducts products;
    private final double[][] mean;
    private final double[][] deviation;
    private Block block;
    private BlockOperators operators;
    private double[][] coefficients;

    /** A view of tables that its owner fills. */
    BlockPolynomials(Monomials basis, double[][] mean, double[][] deviation) {
        this.mean = mean;
        this.deviation = deviation;
        products = new GradientProducts(basis);
    }

    BlockPolynomials of(Block newBlock, BlockOperators newOperators, double[][] newCoefficients) {
        block = newBlock;
        operators = newOperators;
        coefficients = newCoefficients;
        return this;
    }

    @Override
    public Block block() {
        return block;
    }

    @Override
    public double[][] mean() {
        return mean;
    }

    @Override
    public double[][] deviation() {
        return deviation;
    }

    @Override
    public double[] normalX() {
        return operators.normalX;
    }

    @Override
    public double[] normalY() {
        return operators.normalY;
    }

    @Override
    public void averageTimesGradient(int a, int b, int c, double[] x, double[] y) {
        products.average(operators, coefficients[a], coefficients[b], coefficients[c], x, y);
    }
}
