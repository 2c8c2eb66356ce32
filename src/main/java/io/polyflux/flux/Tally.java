package io.polyflux.flux;

import java.util.function.DoubleBinaryOperator;

/**
 * A total of the numerical flux: what the cells gain of one unknown through some of their sides, less what they
 * gain through others.
 *
 * @param row the unknown; vectors are in the mesh's axes
 * @param weight of each point on the sides, by its x and y in the mesh file
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over once, at set-up.
public record Tally(String name, int row, int[] sides, int[] negatedSides, DoubleBinaryOperator weight) {
    public Tally(String name, int row, int[] sides, int[] negatedSides) {
        this(name, row, sides, negatedSides, (x, y) -> 1);
    }

    /** What the cells lose through one side. It has no name: a checkpoint knows it by its place among such. */
    public static Tally ofOneSide(int row, int side) {
        return new Tally("", row, new int[0], new int[] {side});
    }

    public boolean isNamed() {
        return !name.isEmpty();
    }

    public static Tally ofMass(String name, int[] sides) {
        return new Tally(name, 0, sides, new int[0]);
    }
}
