package io.polyflux.scheme.muscl;

import io.polyflux.patch.Block;
import io.polyflux.patch.LocalCells;
import io.polyflux.patch.Side;
import io.polyflux.physics.LinearCells;
import java.util.List;

/**
 * Whatever rises towards a wall is greatest in the cell beside it, and a limiter would take that cell's slope away.
 * It gets it back as far as its plane fits two rings of cells, which no plane does at a jump or in noise.
 *
 * @param members local indices
 * @param x from the centroid to each member
 */
@SuppressWarnings("ArrayRecordComponent") // Read in place at every step.
record WallTrend(int lane, Side[] walls, int[] members, double[] x, double[] y) {
    /** A plane counts for nothing once it misses by this share of its reach, and in full up to half of that. */
    private static final double MOST_MISFIT = 0.25;

    /** A slope counts in full if this share of it is across the wall. One along it is limited as anywhere else. */
    private static final double LEAST_ACROSS = 0.1;

    static WallTrend of(Block block, int lane, List<Side> walls, LocalCells cells) {
        List<Member> around = Member.around(cells.mesh(), cells.cellAt(block.first() + lane), 2);
        return new WallTrend(
                lane,
                walls.toArray(Side[]::new),
                around.stream().mapToInt(member -> cells.indexOf(member.cell())).toArray(),
                around.stream().mapToDouble(Member::x).toArray(),
                around.stream().mapToDouble(Member::y).toArray());
    }

    /**
     * Steepens the limited slope of variable {@code v}.
     *
     * @param partner the other component, if it is one of a vector in the cell's frame; else {@code v}
     */
    void restore(
            LinearCells cells,
            int v,
            int partner,
            double[][] primitive,
            Gradients unlimited,
            Block block,
            Stencils stencils) {
        double slopeX = unlimited.x()[lane];
        double slopeY = unlimited.y()[lane];
        if (cells.slopeX()[v][lane] == slopeX && cells.slopeY()[v][lane] == slopeY) {
            return;
        }
        double swing = 0;
        for (int side = lane; side < block.slotCount(); side += block.stride()) {
            swing = Math.max(swing, Math.abs(slopeX * stencils.offsetX()[side] + slopeY * stencils.offsetY()[side]));
        }
        if (cells.swing()[v][lane] >= swing) {
            return;
        }
        double cos = partner == v ? 1 : stencils.compact().cos()[lane];
        double sin = (partner - v) * stencils.compact().sin()[lane];
        int cell = block.first() + lane;
        double reach = Double.MIN_NORMAL;
        double misfit = 0;
        for (int j = 0; j < members.length; j++) {
            double excess = cos * (primitive[v][members[j]] - primitive[v][cell])
                    + sin * (primitive[partner][members[j]] - primitive[partner][cell]);
            double onPlane = slopeX * x[j] + slopeY * y[j];
            reach = Math.max(reach, Math.abs(onPlane));
            misfit = Math.max(misfit, Math.abs(excess - onPlane));
        }
        double fits = 2 - 2 * misfit / (MOST_MISFIT * reach);
        double share = fits > 0 ? Math.min(1, Math.min(fits, across(slopeX, slopeY) / LEAST_ACROSS)) : 0;
        if (share * swing > cells.swing()[v][lane]) {
            cells.slopeX()[v][lane] = share * slopeX;
            cells.slopeY()[v][lane] = share * slopeY;
            cells.swing()[v][lane] = share * swing;
        }
    }

    /** The greatest share of a slope that is across one of the walls. */
    private double across(double slopeX, double slopeY) {
        double most = 0;
        for (Side wall : walls) {
            most = Math.max(most, Math.abs(slopeX * wall.normalX() + slopeY * wall.normalY()));
        }
        return most / Math.sqrt(slopeX * slopeX + slopeY * slopeY + Double.MIN_NORMAL);
    }
}
