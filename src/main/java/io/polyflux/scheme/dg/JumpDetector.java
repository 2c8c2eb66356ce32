package io.polyflux.scheme.dg;

import io.polyflux.kernel.ArrayKernels;
import io.polyflux.physics.DataCoupling;
import io.polyflux.physics.Equations;
import io.polyflux.physics.PolynomialKernels;
import io.polyflux.scheme.Discretisation;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Tells the cells that may need limiting from those that resolve the flow. A polynomial of degree p meets its neighbours
 * to order p + 1 where the flow is smooth, and misses them by about its own variation at a jump (Krivodonova et al.
 * 2004). The ratio of the two has no unit, and does not depend on the strength of the jump. For one thread.
 */
class JumpDetector {
    /** A cell is smooth if its jumps are below this fraction of its own variation. Less would let a limited cell stay so. */
    static final double SMOOTH_RATIO = 0.8;

    final int[] variables;
    final double[][] scales;
    final double[][] across;

    final int modeCount;

    /** Positive in a rough cell. */
    final double[] excess = new double[DgDesign.BLOCK_SIZE];

    private final PolynomialKernels system;
    private final double[][] mean;

    JumpDetector(Discretisation discretisation, DgDesign design, int longestTable) {
        Equations equations = discretisation.equations();
        Optional<DataCoupling> coupling = equations.coupling(discretisation.kernels());
        variables = IntStream.range(0, equations.primitiveCount() - equations.coefficientCount())
                .filter(v -> coupling.isEmpty() || !coupling.get().mirrorsData(v))
                .toArray();
        system = equations.polynomialKernels(discretisation.kernels());
        scales = new double[equations.primitiveCount()][DgDesign.BLOCK_SIZE];
        mean = new double[scales.length][DgDesign.BLOCK_SIZE];
        across = new double[scales.length][longestTable];

        modeCount = design.modes();
    }

    /**
     * Sets the flag of each of the block's cells, by position.
     *
     * @param modes the rows of a state
     * @param sides the average of each variable over each side of the patch's cells
     */
    final void flag(BlockTables tables, double[][] modes, double[][] sides, boolean[] rough) {
        int count = tables.block.count();
        for (int v = 0; v < mean.length; v++) {
            System.arraycopy(modes[v], tables.start, mean[v], 0, count);
        }
        system.scales(mean, scales, count);
        ArrayKernels.gather(sides, tables.twins, across);
        measure(tables, modes, sides);
        for (int i = 0; i < count; i++) {
            rough[tables.position + i] = excess[i] > 0;
        }
    }

    void measure(BlockTables tables, double[][] modes, double[][] sides) {
        int stride = tables.block.stride();
        int first = tables.block.firstSideSlot();
        for (int i = 0; i < tables.block.count(); i++) {
            double jumps = 0;
            double variation = 0;
            for (int v : variables) {
                double ownJumps = 0;
                for (int side = 0; side < tables.block.sides(); side++) {
                    double jump = across[v][side * stride + i] - sides[v][first + side * stride + i];
                    ownJumps += jump * jump;
                }
                double ownVariation = 0;
                for (int k = 1; k < modeCount; k++) {
                    double mode = modes[v][tables.start + k * stride + i];
                    ownVariation += mode * mode;
                }
                double perSquaredScale = 1 / (scales[v][i] * scales[v][i]);
                jumps += ownJumps * perSquaredScale;
                variation += ownVariation * perSquaredScale;
            }
            excess[i] = jumps - variation * (SMOOTH_RATIO * SMOOTH_RATIO) - tables.tolerance[i] * tables.tolerance[i];
        }
    }
}
