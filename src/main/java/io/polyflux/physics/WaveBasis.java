package io.polyflux.physics;

/**
 * A change of variables for each cell of a batch, tied to a direction.
 *
 * @param left entry [wave][variable] of the matrix of left eigenvectors
 * @param right entry [variable][wave] of its inverse
 */
@SuppressWarnings("ArrayRecordComponent") // Scratch space that kernels fill in place.
public record WaveBasis(double[] directionX, double[] directionY, double[][][] left, double[][][] right) {

    public static WaveBasis allocate(int variables, int cells) {
        return new WaveBasis(
                new double[cells],
                new double[cells],
                new double[variables][variables][cells],
                new double[variables][variables][cells]);
    }

    /** Sets the left eigenvector of one wave, for the first three variables and the last. */
    public void setLeft(int wave, int i, double a, double b, double c, double d) {
        left[wave][0][i] = a;
        left[wave][1][i] = b;
        left[wave][2][i] = c;
        left[wave][left.length - 1][i] = d;
    }

    /** Sets the right eigenvector of one wave, for the first three variables and the last. */
    public void setRight(int wave, int i, double a, double b, double c, double d) {
        right[0][wave][i] = a;
        right[1][wave][i] = b;
        right[2][wave][i] = c;
        right[right.length - 1][wave][i] = d;
    }
}
