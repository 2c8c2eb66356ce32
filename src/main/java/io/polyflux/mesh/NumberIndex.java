package io.polyflux.mesh;

import java.util.Arrays;

/** Finds a node or an element by the number that a file gives it, however sparse the numbers are. */
final class NumberIndex {
    private final long[] sorted;
    private final boolean dense;
    private final int[] indexInSlot;

    NumberIndex(long[] numbers) {
        sorted = numbers.clone();
        Arrays.sort(sorted);
        long span = sorted.length == 0 ? -1 : sorted[sorted.length - 1] - sorted[0];
        dense = span >= 0 && span < 4L * sorted.length;
        indexInSlot = new int[dense ? (int) span + 1 : sorted.length];
        Arrays.fill(indexInSlot, -1);
        for (int i = numbers.length - 1; i >= 0; i--) {
            indexInSlot[slotOf(numbers[i])] = i;
        }
    }

    /** Where the number first occurs, or -1. */
    int indexOf(long number) {
        int slot = slotOf(number);
        return slot < 0 ? -1 : indexInSlot[slot];
    }

    private int slotOf(long number) {
        if (!dense) {
            return Arrays.binarySearch(sorted, number);
        }
        return number < sorted[0] || number > sorted[sorted.length - 1] ? -1 : (int) (number - sorted[0]);
    }
}
