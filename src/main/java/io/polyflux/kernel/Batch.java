package io.polyflux.kernel;

/**
 * Kernels work on batches of cells or faces, with one array per variable. The arrays are padded to whole vectors; a
 * kernel may read and write the padding, and nothing depends on what it holds.
 */
public final class Batch {
    /** The most items in a batch. Long loops pay more than scratch that fits the first cache, and a power of two would collide in it. */
    public static final int SIZE = 1032;

    /** The longest vector used, in doubles. */
    public static final int LANES = 8;

    private Batch() {}

    public static int padded(int count) {
        return (count + LANES - 1) / LANES * LANES;
    }

    /** Scratch space for one batch. */
    public static double[][] rows(int variables) {
        return new double[variables][SIZE];
    }

    /** The count of a short inner loop. If it has always been three, as for triangles, the JIT sees a constant and unrolls the loop. */
    public static int unrolled(int count) {
        return count == 3 ? 3 : count;
    }
}
