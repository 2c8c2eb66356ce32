package io.polyflux.mesh;

/** The extra nodes of high-order sides, kept as offsets from the side's start so that they move with it. */
final class Curves {
    static final Curves NONE = new Curves(new int[0], new double[0], new double[0]);

    private final int[] first;
    private final double[] offsetX;
    private final double[] offsetY;

    /** Side {@code s} owns the offsets from {@code first[s]} up to {@code first[s + 1]}. */
    Curves(int[] first, double[] offsetX, double[] offsetY) {
        this.first = first;
        this.offsetX = offsetX;
        this.offsetY = offsetY;
    }

    int count(int side) {
        return first.length == 0 ? 0 : first[side + 1] - first[side];
    }

    double offsetX(int side, int k) {
        return offsetX[first[side] + k];
    }

    double offsetY(int side, int k) {
        return offsetY[first[side] + k];
    }

    /** Gives each periodic partner the shape of its side, where the two are of the same order. */
    Curves copiedAcross(Cells cells, int[] sides, int[] partners) {
        Curves copy = new Curves(first, offsetX.clone(), offsetY.clone());
        for (int i = 0; i < sides.length; i++) {
            int count = count(sides[i]);
            if (count == count(partners[i])) {
                Segment chord = cells.segment(sides[i]);
                for (int k = 0; k < count; k++) {
                    int mirror = first[partners[i]] + count - 1 - k;
                    copy.offsetX[mirror] = offsetX(sides[i], k) - (chord.x1() - chord.x0());
                    copy.offsetY[mirror] = offsetY(sides[i], k) - (chord.y1() - chord.y0());
                }
            }
        }
        return copy;
    }
}
