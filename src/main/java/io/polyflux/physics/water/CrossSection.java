package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;

import io.polyflux.mesh.Mesh;
import io.polyflux.physics.CellAverages;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A boundary seen as a channel's cross-section, which shares a total discharge among its sides by their conveyance.
 * Heights count from its lowest point. It is updated between steps, by one thread.
 */
final class CrossSection {
    private final SideValues sides;
    private final Conveyance conveyance;
    private final double rootGravity;
    private final double[] lengths;
    private final double[] rises;
    private final double[] resistances;
    private final double lowestLength;
    private final double[] shares;

    private final DoubleUnaryOperator spareArea = this::spareArea;
    private final DoubleUnaryOperator spareCapacity = this::spareCapacity;
    private double wanted;

    CrossSection(ShallowWater water, Mesh mesh, int[] boundary) {
        sides = new SideValues(mesh, boundary);
        conveyance = water.conveyance();
        rootGravity = Math.sqrt(water.gravity());
        lengths = sides.lengths();
        double[] beds = sides.atMidpoints(water.bed());
        double lowest = Arrays.stream(beds).min().orElseThrow();
        rises = Arrays.stream(beds).map(bed -> bed - lowest).toArray();
        lowestLength = IntStream.range(0, rises.length)
                .mapToDouble(k -> rises[k] == 0 ? lengths[k] : 0)
                .sum();
        resistances = sides.atMidpoints(conveyance.resistance());
        if (Arrays.stream(resistances).anyMatch(resistance -> resistance == 0)) {
            Arrays.fill(resistances, 1);
        }
        shares = new double[rises.length];
    }

    /** The fraction of the total that a unit length of this side carries. */
    double share(int side) {
        return shares[sides.indexOf(side)];
    }

    double depthAt(int side, double height) {
        return Math.max(0, height - rises[sides.indexOf(side)]);
    }

    /** For water that leaves: a cell gives by its own depth, so a dry one gives nothing. */
    void shareByCells(CellAverages state) {
        for (int k = 0; k < shares.length; k++) {
            shares[k] = conveyance.ofDepth(state.get(DEPTH, sides.cell(k))) / resistances[k];
        }
        normalise();
    }

    /** For water that enters. By its own depth, a cell that got too much would go on to get more. */
    void shareBelow(double height) {
        for (int k = 0; k < shares.length; k++) {
            shares[k] = conveyance.ofDepth(rises[k] == 0 ? 1 : 1 - rises[k] / height) / resistances[k];
        }
        normalise();
    }

    /** The height of a level surface that gives the section the wet area that its cells have. */
    double meanHeight(CellAverages state) {
        wanted = 0;
        for (int k = 0; k < lengths.length; k++) {
            wanted += lengths[k] * state.get(DEPTH, sides.cell(k));
        }
        return heightWhereZero(spareArea, 2 * wanted / lowestLength);
    }

    /** The height at which the section carries a discharge at the critical speed. */
    double criticalHeight(double discharge) {
        wanted = discharge;
        double root = StrictMath.cbrt(discharge / (rootGravity * lowestLength));
        return heightWhereZero(spareCapacity, 2 * root * root);
    }

    private double heightWhereZero(DoubleUnaryOperator spare, double tooHigh) {
        return wanted > 0 ? Root.between(spare, 0, -wanted, tooHigh, spare.applyAsDouble(tooHigh)) : 0;
    }

    private double spareArea(double height) {
        double area = 0;
        for (int k = 0; k < lengths.length; k++) {
            area += lengths[k] * Math.max(0, height - rises[k]);
        }
        return area - wanted;
    }

    private double spareCapacity(double height) {
        double sum = 0;
        for (int k = 0; k < lengths.length; k++) {
            double depth = Math.max(0, height - rises[k]);
            sum += lengths[k] * depth * Math.sqrt(depth);
        }
        return rootGravity * sum - wanted;
    }

    private void normalise() {
        double total = 0;
        for (int k = 0; k < shares.length; k++) {
            total += lengths[k] * shares[k];
        }
        for (int k = 0; k < shares.length && total > 0; k++) {
            shares[k] /= total;
        }
    }
}
