package io.polyflux.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Groups the corners of a mesh's cells into fans round its nodes. A corner goes by the number of the side that starts
 * there. A fan runs counter-clockwise, and stops at the boundary, at a named line and at the border of a region.
 */
final class Fans {
    /** A wider fan would wrap one cell round the tip of a wall or of a trailing edge. */
    private static final double WIDEST = Math.toRadians(300.5);
    /** Each corner adds up to two nodes to the fan's polygon. */
    private static final int MOST_CORNERS = MeshBuilder.MAX_CORNERS / 4;

    private final Mesh mesh;
    private final BitSet starts = new BitSet();
    private final BitSet taken = new BitSet();
    private final List<int[]> all = new ArrayList<>();

    Fans(Mesh mesh) {
        this.mesh = mesh;
        markBorders();
        for (int side = 0; side < mesh.sideCount(); side++) {
            if (!taken.get(side) && starts.get(side)) {
                add(walkFrom(side));
            }
        }
        for (int side = taken.nextClearBit(0); side < mesh.sideCount(); side = taken.nextClearBit(side)) {
            add(walkFrom(side));
        }
    }

    List<int[]> all() {
        return all;
    }

    /** Whether a fan starts along this side, and so does not close round its node. */
    boolean startsAt(int side) {
        return starts.get(side);
    }

    private void markBorders() {
        Memberships regions = new Memberships(mesh.regions(), mesh.cellCount());
        for (int side = 0; side < mesh.sideCount(); side++) {
            int twin = mesh.twin(side);
            starts.set(side, twin < 0 || regions.kindOf(mesh.cellOf(side)) != regions.kindOf(mesh.cellOf(twin)));
        }
        for (int[] line : mesh.interiorLines().values()) {
            for (int side : line) {
                starts.set(side);
                starts.set(mesh.twin(side));
            }
        }
    }

    private int[] walkFrom(int first) {
        IntList fan = new IntList();
        int side = first;
        do {
            fan.add(side);
            taken.set(side);
            side = mesh.twin(mesh.previousSide(side));
        } while (side >= 0 && side != first && !starts.get(side));
        return fan.toArray();
    }

    private void add(int[] fan) {
        boolean tooWide = startsAt(fan[0]) && fan.length > 1 && angleOf(fan) > WIDEST;
        if (!tooWide && fan.length <= MOST_CORNERS) {
            all.add(fan);
            return;
        }
        int middle = nearestToBisector(fan);
        starts.set(fan[0]);
        starts.set(fan[middle]);
        add(Arrays.copyOfRange(fan, 0, middle));
        add(Arrays.copyOfRange(fan, middle, fan.length));
    }

    private int nearestToBisector(int[] fan) {
        double left = angleOf(fan) / 2 - angleAt(fan[0]);
        int middle = 1;
        while (middle < fan.length - 1 && left > angleAt(fan[middle]) / 2) {
            left -= angleAt(fan[middle++]);
        }
        return middle;
    }

    private double angleOf(int[] fan) {
        return Arrays.stream(fan).mapToDouble(this::angleAt).sum();
    }

    private double angleAt(int corner) {
        return Quality.angleAfter(mesh.cells(), mesh.previousSide(corner));
    }
}
