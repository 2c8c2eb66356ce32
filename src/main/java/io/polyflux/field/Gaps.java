package io.polyflux.field;

import java.util.BitSet;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;

/** Where data were lacking under a mesh: the small gaps that were filled, and the cells left without a value. */
public final class Gaps {
    private final BitSet openCells = new BitSet();
    private final double tolerableShare;
    private Optional<Coordinate> firstOpen = Optional.empty();
    private Optional<Coordinate> firstFilled = Optional.empty();
    private double filledArea;

    Gaps(double tolerableShare) {
        this.tolerableShare = tolerableShare;
    }

    void fill(double x, double y, double area) {
        filledArea += area;
        if (firstFilled.isEmpty()) {
            firstFilled = Optional.of(new Coordinate(x, y));
        }
    }

    void leaveOpen(int cell, double x, double y) {
        openCells.set(cell);
        if (firstOpen.isEmpty()) {
            firstOpen = Optional.of(new Coordinate(x, y));
        }
    }

    boolean isOpen(int cell) {
        return openCells.get(cell);
    }

    public BitSet openCells() {
        return (BitSet) openCells.clone();
    }

    public Optional<Coordinate> firstOpen() {
        return firstOpen;
    }

    public Optional<Coordinate> firstFilled() {
        return firstFilled;
    }

    public double filledArea() {
        return filledArea;
    }

    /** The share of the mesh that filled gaps may take up and still count as small. */
    public double tolerableShare() {
        return tolerableShare;
    }
}
