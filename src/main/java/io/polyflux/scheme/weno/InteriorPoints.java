package io.polyflux.scheme.weno;

import io.polyflux.basis.CellRule;
import io.polyflux.basis.Monomials;
import io.polyflux.kernel.LinearMap;
import io.polyflux.patch.Block;
import io.polyflux.patch.LocalCells;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A rule inside each cell of a block. A cell with fewer points than the others has more at its mean, of no weight.
 *
 * @param values from coefficients to deviations at the points
 * @param weights by point and cell
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels read the weights in place.
record InteriorPoints(LinearMap values, double[] weights) {
    static final InteriorPoints NONE = new InteriorPoints(LinearMap.perCell(0, 0, 0), new double[0]);

    static InteriorPoints of(LocalCells cells, Block block, Monomials basis, List<CellStencils> stencils) {
        CellRule rule = CellRule.compact(cells.mesh(), basis.degree() + basis.degree() % 2);
        int points = IntStream.range(0, block.count())
                .map(lane -> rule.moveTo(cells.cellAt(block.first() + lane)).size())
                .max()
                .orElseThrow();
        LinearMap values = LinearMap.perCell(points, basis.count(), block.stride());
        double[] weights = new double[points * block.stride()];
        double[] monomials = new double[basis.count()];
        for (int lane = 0; lane < block.count(); lane++) {
            CellStencils cell = stencils.get(lane);
            rule.moveTo(cells.cellAt(block.first() + lane));
            for (int point = 0; point < rule.size(); point++) {
                double x = rule.offsetX(point);
                double y = rule.offsetY(point);
                Arrays.setAll(monomials, k -> -cell.ownAverages()[k]);
                basis.add(cell.frame().xi(x, y), cell.frame().eta(x, y), 1, monomials);
                for (int k = 0; k < monomials.length; k++) {
                    values.set(point, k, lane, monomials[k]);
                }
                weights[point * block.stride() + lane] = rule.weight(point);
            }
        }
        return new InteriorPoints(values, weights);
    }

    int stride() {
        return weights.length / values.rows();
    }
}
