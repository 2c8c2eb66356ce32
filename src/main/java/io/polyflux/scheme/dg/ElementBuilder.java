package io.polyflux.scheme.dg;

import io.polyflux.basis.CellBasis;
import io.polyflux.basis.CellRule;
import io.polyflux.basis.LineRule;
import io.polyflux.kernel.LinearMap;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.Rectangle;
import io.polyflux.patch.Block;
import io.polyflux.patch.Side;

/** Builds elements on one mesh. Each thread needs its own. */
final class ElementBuilder {
    private final Mesh mesh;
    private final DgDesign design;
    private final CellBasis basis;
    private final LineRule faceRule;
    private final double[] phi;
    private final double[] slope;

    ElementBuilder(Mesh mesh, DgDesign design) {
        this.mesh = mesh;
        this.design = design;
        basis = new CellBasis(mesh, design.degree());
        faceRule = design.faceRule();
        phi = new double[basis.count()];
        slope = new double[basis.count()];
    }

    /** The element of every straight triangle. */
    static Element triangle(DgDesign design) {
        Mesh mesh = new Rectangle(0, 1, 0, 1, 1, 1, Rectangle.Shape.TRIANGLES).mesh();
        ElementBuilder builder = new ElementBuilder(mesh, design);
        CellRule rule = builder.basis.rule().moveTo(0);
        Block block = new Block(0, 1, 3, 3 * builder.faceRule.size(), 0, true);
        int firstVolume = block.sides() + block.points();
        LinearMap values = LinearMap.shared(firstVolume + rule.size(), design.modes());
        LinearMap derivatives = LinearMap.shared(2 * design.lowerModes(), design.modes() - 1);
        builder.fill(0, 0, values, derivatives);
        LinearMap fromVolume = LinearMap.shared(design.modes(), rule.size());
        for (int k = 0; k < design.modes(); k++) {
            for (int q = 0; q < rule.size(); q++) {
                fromVolume.set(k, q, 0, rule.weight(q) * values.get(firstVolume + q, k, 0));
            }
        }
        return Element.of(block, values, fromVolume, new double[0], derivatives);
    }

    /** Cells of the rim get only what their faces need, unless they are to be predicted. */
    Element build(Block block, int[] cells) {
        int stride = block.stride();
        boolean whole = block.own() || design.predicts();
        int points = 0;
        for (int lane = 0; lane < cells.length && whole; lane++) {
            points = Math.max(points, basis.rule().moveTo(cells[lane]).size());
        }
        int firstVolume = block.sides() + block.points();
        LinearMap values = LinearMap.perCell(firstVolume + points, design.modes(), stride);
        LinearMap derivatives = LinearMap.perCell(whole ? 2 * design.lowerModes() : 0, design.modes() - 1, stride);
        double[] weights = new double[points * stride];
        for (int lane = 0; lane < cells.length; lane++) {
            fill(cells[lane], lane, values, derivatives);
            for (int q = 0; q < Math.min(points, basis.rule().size()); q++) {
                weights[q * stride + lane] = basis.rule().weight(q);
            }
        }
        return Element.of(block, values, values.rows(firstVolume, points).transposed(), weights, derivatives);
    }

    private void fill(int cell, int lane, LinearMap values, LinearMap derivatives) {
        basis.moveTo(cell);
        int sides = mesh.sidesOf(cell);
        for (int side = 0; side < sides; side++) {
            fillSide(cell, side, lane, values, derivatives);
        }
        CellRule rule = basis.rule();
        int firstVolume = sides * (1 + faceRule.size());
        for (int q = 0; firstVolume + q < values.rows(); q++) {
            // A cell with fewer points than its block repeats the last, without weight.
            int point = Math.min(q, rule.size() - 1);
            basis.valuesAt(rule.offsetX(point), rule.offsetY(point), phi);
            setRow(values, firstVolume + q, lane);
            if (point == q) {
                addDerivatives(q, lane, derivatives);
            }
        }
    }

    /**
     * The mean of each derivative comes from Gauss's theorem at the face points. So a uniform flow stays uniform even
     * in a curved cell, where neither rule is exact.
     */
    private void fillSide(int cell, int index, int lane, LinearMap values, LinearMap derivatives) {
        Side side = Side.of(mesh, mesh.firstSide(cell) + index);
        int lower = derivatives.rows() / 2;
        for (int point = 0; point < faceRule.size(); point++) {
            double along = faceRule.point(point);
            double weight = faceRule.weight(point);
            basis.valuesAt(side.offsetX(along), side.offsetY(along), phi);
            setRow(values, mesh.sidesOf(cell) + index * faceRule.size() + point, lane);
            for (int k = 1; k < phi.length; k++) {
                values.add(index, k, lane, weight * phi[k]);
            }
            for (int direction = 0; direction < 2 && lower > 0; direction++) {
                double normal = basis.alongAxis(direction, side.runY(along), -side.runX(along));
                for (int k = 1; k < phi.length; k++) {
                    derivatives.add(direction * lower, k - 1, lane, weight * normal * phi[k] / mesh.area(cell));
                }
            }
        }
        values.set(index, 0, lane, 1);
    }

    private void addDerivatives(int point, int lane, LinearMap derivatives) {
        CellRule rule = basis.rule();
        int lower = design.lowerModes();
        for (int direction = 0; direction < 2 && lower > 1; direction++) {
            basis.derivativesAt(rule.offsetX(point), rule.offsetY(point), direction, slope);
            for (int j = 1; j < lower; j++) {
                for (int k = 1; k < slope.length; k++) {
                    derivatives.add(direction * lower + j, k - 1, lane, rule.weight(point) * phi[j] * slope[k]);
                }
            }
        }
    }

    private void setRow(LinearMap values, int row, int lane) {
        for (int k = 0; k < phi.length; k++) {
            values.set(row, k, lane, phi[k]);
        }
    }
}
