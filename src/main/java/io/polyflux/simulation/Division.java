package io.polyflux.simulation;

import io.polyflux.flux.Boundary;
import io.polyflux.flux.Tally;
import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Dealer;
import io.polyflux.physics.Source;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A problem divided among ranks, as the rank that has the whole of it sees it. */
public final class Division {
    private final Mesh mesh;
    private final Dealer dealer;
    private final BitSet common;
    private final int rings;

    /**
     * Deals the patches, or throws an InputException.
     *
     * @param landmarks cells that every rank must hold, besides those that the problem itself calls for
     */
    public Division(Problem problem, Numerics numerics, BitSet landmarks, int ranks) {
        mesh = numerics.geometry(problem);
        // A cell's time goes with the tables that it streams.
        dealer = new Dealer(numerics.partition(mesh), ranks, numerics::bytesPerCell);
        rings = usualRings(numerics);
        common = (BitSet) landmarks.clone();
        // One side is enough for every rank to have the same boundaries and tallies, in the same order.
        for (Boundary boundary : problem.boundaries()) {
            int[] sides = boundary.sides();
            hold(Arrays.stream(sides).limit(boundary.condition().readsAllItsCells() ? sides.length : 1));
        }
        for (Tally tally : problem.tallies()) {
            hold(IntStream.concat(Arrays.stream(tally.sides()), Arrays.stream(tally.negatedSides()))
                    .limit(1));
        }
        problem.bodies().forEach(body -> hold(Arrays.stream(body.sides())));
        problem.equations().sources().stream()
                .filter(source -> source.kind() == Source.Kind.INFLOW)
                .flatMapToInt(source -> Arrays.stream(source.cells()))
                .forEach(common::set);
    }

    private void hold(IntStream sides) {
        sides.flatMap(side -> IntStream.of(side, mesh.across(side)))
                .filter(side -> side >= 0)
                .forEach(side -> common.set(mesh.cellOf(side)));
    }

    /** The rings of neighbours that the method's stencils reach on a regular mesh. */
    private static int usualRings(Numerics numerics) {
        return switch (numerics.method()) {
            case FIRST_ORDER, DG -> 3;
            case MUSCL -> 4;
            case WENO, CWENO -> 5 * numerics.order();
        };
    }

    /** A message for {@link io.polyflux.patch.Share#unpack}, with so many times the usual rings. */
    public byte[] shareOf(int rank, int widening) {
        return dealer.shareOf(rank, widening * rings, common);
    }
}
