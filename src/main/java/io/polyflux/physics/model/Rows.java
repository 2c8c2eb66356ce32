package io.polyflux.physics.model;

/** Moves one state between the rows of a batch and an array of its own. Loops this short cost more than their work. */
final class Rows {
    private static final int UNROLLED = 4;

    private Rows() {}

    static void get(double[][] rows, int i, double[] state) {
        int size = state.length;
        state[0] = rows[0][i];
        if (size > 1) {
            state[1] = rows[1][i];
        }
        if (size > 2) {
            state[2] = rows[2][i];
        }
        if (size > 3) {
            state[3] = rows[3][i];
        }
        for (int v = UNROLLED; v < size; v++) {
            state[v] = rows[v][i];
        }
    }

    static void set(double[] state, double[][] rows, int i) {
        int size = state.length;
        rows[0][i] = state[0];
        if (size > 1) {
            rows[1][i] = state[1];
        }
        if (size > 2) {
            rows[2][i] = state[2];
        }
        if (size > 3) {
            rows[3][i] = state[3];
        }
        for (int v = UNROLLED; v < size; v++) {
            rows[v][i] = state[v];
        }
    }

    /** Copies the rows that {@code to} has. */
    static void copy(double[][] from, double[][] to, int count) {
        for (int v = 0; v < to.length; v++) {
            System.arraycopy(from[v], 0, to[v], 0, count);
        }
    }
}
