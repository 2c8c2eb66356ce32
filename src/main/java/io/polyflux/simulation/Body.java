package io.polyflux.simulation;

import io.polyflux.flux.Boundary;
import io.polyflux.flux.Tally;
import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Side;
import io.polyflux.time.Flows;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Boundary sides whose load is recorded. The load is the momentum that the numerical flux takes out through them, so it
 * is what the scheme really exerts, at the scheme's own order.
 */
public final class Body {
    private static final int X_MOMENTUM = 1;
    private static final int Y_MOMENTUM = 2;

    private final String name;
    private final int[] sides;
    private final int[] ascending;
    private final Reference reference;
    private final List<Tally> tallies;
    private final Optional<FreeStream> freeStream;

    /** The load of a pressure of 1 on all sides, which is zero if they close. */
    private final Load ofUnitPressure;

    /** The length that coefficients refer to, and the point about which moments are taken. */
    public record Reference(double length, double x, double y) {}

    public Body(String name, int[] sides, Reference reference, Mesh mesh, List<Boundary> boundaries) {
        this.name = name;
        this.sides = sides.clone();
        ascending = Arrays.stream(sides).sorted().toArray();
        this.reference = reference;
        freeStream = FreeStream.of(mesh, boundaries);
        int[] none = {};
        Stream<Tally> whole = Stream.of(
                new Tally(name, X_MOMENTUM, none, sides),
                new Tally(name, Y_MOMENTUM, none, sides),
                new Tally(name, X_MOMENTUM, none, sides, (x, y) -> reference.y() - y),
                new Tally(name, Y_MOMENTUM, none, sides, (x, y) -> x - reference.x()));
        Stream<Tally> bySide = Arrays.stream(ascending)
                .boxed()
                .flatMap(side -> Stream.of(Tally.ofOneSide(X_MOMENTUM, side), Tally.ofOneSide(Y_MOMENTUM, side)));
        tallies = Stream.concat(whole, bySide).toList();
        ofUnitPressure = unitPressureOn(mesh);
    }

    private Load unitPressureOn(Mesh mesh) {
        double fx = 0;
        double fy = 0;
        double moment = 0;
        for (int side : sides) {
            Side edge = Side.of(mesh, side);
            double x = mesh.middleX(side) - reference.x();
            double y = mesh.middleY(side) - reference.y();
            fx += edge.runY();
            fy -= edge.runX();
            moment -= x * edge.runX() + y * edge.runY();
        }
        return new Load(fx, fy, moment, Optional.empty());
    }

    public String name() {
        return name;
    }

    public int[] sides() {
        return sides.clone();
    }

    public Optional<FreeStream> freeStream() {
        return freeStream;
    }

    /** What the problem must tally for {@link #load}. */
    List<Tally> tallies() {
        return tallies;
    }

    /** The x and y of one side's part of the {@link #load}. */
    double[] forceOn(int side, Flows flows, int first) {
        int tally = first + tallies.size() - 2 * (ascending.length - Arrays.binarySearch(ascending, side));
        return new double[] {flows.rate(tally), flows.rate(tally + 1)};
    }

    /** The mean over the last step, from flows in which this body's tallies begin at {@code first}. */
    Load load(Flows flows, int first) {
        double fx = flows.rate(first);
        double fy = flows.rate(first + 1);
        double moment = flows.rate(first + 2) + flows.rate(first + 3);
        return new Load(fx, fy, moment, freeStream.map(stream -> {
            double x = fx - stream.pressure() * ofUnitPressure.fx();
            double y = fy - stream.pressure() * ofUnitPressure.fy();
            double scale = stream.dynamicPressure() * reference.length();
            return new Load.Coefficients(
                    (y * stream.u() - x * stream.v()) / (stream.speed() * scale),
                    (x * stream.u() + y * stream.v()) / (stream.speed() * scale),
                    (stream.pressure() * ofUnitPressure.moment() - moment) / (scale * reference.length()));
        }));
    }
}
