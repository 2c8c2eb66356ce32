package io.polyflux.flux;

/**
 * A total of the numerical flux: what the cells gain of one unknown through some of their sides, less what they
 * gain through others.
 *
 * @param row the unknown; vectors are in the mesh's axes
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over once, at set-up.
public record Tally(String name, int row, int[] sides, int[] negatedSides) {
    public static Tally ofMass(String name, int[] sides) {
        return new Tally(name, 0, sides, new int[0]);
    }
}
