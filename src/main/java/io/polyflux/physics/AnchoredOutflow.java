package io.polyflux.physics;

import java.util.Arrays;

/**
 * Outflow for any system. It repeats the inside, but draws that copy back to the cell's first state while their
 * difference brings energy in. A bare copy feeds each incoming wave with itself, and on an irregular mesh that grows.
 * Waves that leave, or slide along the boundary, bring none in and are left alone.
 */
final class AnchoredOutflow implements BoundaryCondition {
    private final OwnSides sides;
    private final Linearisation system;
    private final int unknowns;
    private final Anchor[] anchors;
    private final double[] average;

    AnchoredOutflow(Equations equations, OwnSides sides) {
        this.sides = sides;
        system = new Linearisation(equations);
        unknowns = equations.unknownCount();
        anchors = new Anchor[sides.count()];
        average = new double[unknowns + equations.fixedData().size()];
    }

    @Override
    public void start(CellAverages state) {
        Arrays.setAll(anchors, k -> new Anchor(system, read(state, k), sides.shape(k)));
    }

    @Override
    public void beginStep(CellAverages state, double from, double to) {
        for (int k = 0; k < anchors.length; k++) {
            anchors[k].watch(read(state, k));
        }
    }

    private double[] read(CellAverages state, int k) {
        for (int row = 0; row < average.length; row++) {
            average[row] = state.get(row, sides.cell(k));
        }
        return average;
    }

    @Override
    public void apply(FaceBatch batch, int[] vectors) {
        double[][] outside = batch.right().primitive();
        for (int i = 0; i < batch.count(); i++) {
            Anchor anchor = anchors[sides.indexOf(batch, i)];
            for (int v = 0; v < unknowns; v++) {
                outside[v][i] = anchor.pulled(v, outside[v][i]);
            }
        }
    }

    @Override
    public boolean repeatsInside() {
        return true;
    }
}
