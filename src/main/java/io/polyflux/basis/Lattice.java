package io.polyflux.basis;

import java.util.ArrayList;
import java.util.List;

/** The evenly spaced nodes of the unit triangle and the unit square, in the order of VTK's Lagrange cells. */
public final class Lattice {
    /** A place in the unit triangle or square. */
    public record Node(double u, double v) {}

    private final int order;
    private final List<Node> nodes = new ArrayList<>();

    private Lattice(int order) {
        this.order = order;
    }

    public static List<Node> of(int corners, int order) {
        Lattice lattice = new Lattice(order);
        if (corners == 3) {
            lattice.addTriangle();
        } else {
            lattice.addSquare();
        }
        return List.copyOf(lattice.nodes);
    }

    /** The corners, the sides in turn, and then the same for the triangle that remains inside. */
    private void addTriangle() {
        int low = 0;
        for (int steps = order; steps > 0; steps -= 3, low++) {
            int high = low + steps;
            add(low, low);
            add(high, low);
            add(low, high);
            addBetween(low, low, 1, 0, steps);
            addBetween(high, low, -1, 1, steps);
            addBetween(low, high, 0, -1, steps);
        }
        if (order % 3 == 0) {
            add(low, low);
        }
    }

    /** Unlike Gmsh's, all sides run along the axes, and the inner nodes come row by row. */
    private void addSquare() {
        add(0, 0);
        add(order, 0);
        add(order, order);
        add(0, order);
        addBetween(0, 0, 1, 0, order);
        addBetween(order, 0, 0, 1, order);
        addBetween(0, order, 1, 0, order);
        addBetween(0, 0, 0, 1, order);
        for (int j = 1; j < order; j++) {
            addBetween(0, j, 1, 0, order);
        }
    }

    private void addBetween(int i, int j, int stepI, int stepJ, int steps) {
        for (int k = 1; k < steps; k++) {
            add(i + k * stepI, j + k * stepJ);
        }
    }

    private void add(int i, int j) {
        nodes.add(new Node((double) i / order, (double) j / order));
    }
}
