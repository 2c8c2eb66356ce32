package io.polyflux.mesh;

import java.util.Arrays;

/** A growing array of {@code long}, in pages so that the bulk of a large file is never copied. */
final class LongList {
    private static final int PAGE_BITS = 13;
    private static final int PAGE = 1 << PAGE_BITS;

    private long[][] pages = {new long[8]};
    private int size;

    void add(long value) {
        int page = size >> PAGE_BITS;
        int slot = size & (PAGE - 1);
        if (page == pages.length) {
            pages = Arrays.copyOf(pages, page + 1);
            pages[page] = new long[PAGE];
        } else if (slot == pages[page].length) {
            pages[page] = Arrays.copyOf(pages[page], 2 * slot);
        }
        pages[page][slot] = value;
        size++;
    }

    long get(int index) {
        return pages[index >> PAGE_BITS][index & (PAGE - 1)];
    }

    int size() {
        return size;
    }

    long[] toArray() {
        long[] values = new long[size];
        for (int start = 0; start < size; start += PAGE) {
            System.arraycopy(pages[start >> PAGE_BITS], 0, values, start, Math.min(PAGE, size - start));
        }
        return values;
    }
}
