package io.polyflux.simulation;

import static io.polyflux.simulation.Problems.GRAVITY;
import static io.polyflux.simulation.Problems.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.field.Field;
import io.polyflux.field.Forcing;
import io.polyflux.field.Series;
import io.polyflux.flux.Boundary;
import io.polyflux.flux.FluxKind;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.Outflow;
import io.polyflux.physics.Source;
import io.polyflux.physics.Wall;
import io.polyflux.physics.water.DischargeBoundary;
import io.polyflux.physics.water.LevelBoundary;
import io.polyflux.physics.water.Roughness;
import io.polyflux.physics.water.ShallowWater;
import io.polyflux.physics.water.Surroundings;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** MacDonald's smooth steady flows with friction down a channel of 1000 m, as in SWASHES (Delestre et al. 2013). */
class MacDonaldTest {
    private static final double LENGTH = 1000;
    private static final Numerics DEFAULT =
            Schemes.muscl(FluxKind.HLL, Schemes.DEFAULT.limiter(), Schemes.DEFAULT.stepper());

    /** The depth is given, and the bed follows from it. */
    enum Channel {
        SUBCRITICAL(Roughness.Law.MANNING, 0.033, 2, 0),
        SUPERCRITICAL(Roughness.Law.MANNING, 0.04, 2.5, 0),
        SUBCRITICAL_IN_RAIN(Roughness.Law.MANNING, 0.033, 1, 1e-3),
        SUPERCRITICAL_IN_RAIN(Roughness.Law.MANNING, 0.04, 2.5, 1e-3),
        DARCY_WEISBACH_IN_RAIN(Roughness.Law.DARCY_WEISBACH, 0.093, 1, 1e-3);

        final Roughness.Law law;
        final double coefficient;
        final double inflow;
        final double rain;

        Channel(Roughness.Law law, double coefficient, double inflow, double rain) {
            this.law = law;
            this.coefficient = coefficient;
            this.inflow = inflow;
            this.rain = rain;
        }

        boolean shoots() {
            return inflow > 2;
        }

        double depth(double x) {
            double s = x / LENGTH - 0.5;
            return Math.cbrt(4 / GRAVITY) * (shoots() ? 1 - Math.exp(-36 * s * s) / 5 : 1 + Math.exp(-16 * s * s) / 2);
        }

        double speed(double x) {
            return (inflow + rain * x) / depth(x);
        }

        /** How fast friction, and the rain that must be brought up to speed, use up the head. */
        double headLoss(double x) {
            double h = depth(x);
            double u = speed(x);
            double resistance = law == Roughness.Law.MANNING
                    ? coefficient * coefficient / Math.pow(h, 4.0 / 3)
                    : coefficient / (8 * GRAVITY * h);
            return resistance * u * u + rain * u / (GRAVITY * h);
        }

        Field bed() {
            Series loss = Series.of(this::headLoss);
            double[] lost = new double[(int) LENGTH + 1];
            for (int metre = 1; metre < lost.length; metre++) {
                lost[metre] = lost[metre - 1] + loss.integral(metre - 1, metre);
            }
            return (cell, x, y, t) ->
                    -lost[(int) x] - loss.integral((int) x, x) - depth(x) - speed(x) * speed(x) / (2 * GRAVITY);
        }
    }

    @Test
    void theDefaultSchemeIsOfSecondOrderInRain() {
        assertThat(observedOrder(Channel.SUBCRITICAL_IN_RAIN, TestMeshes.QUADS, 50))
                .isGreaterThan(1.8);
    }

    @Tag("validation")
    @ParameterizedTest
    @EnumSource
    void theDefaultSchemeIsOfSecondOrder(Channel channel) {
        assertThat(observedOrder(channel, TestMeshes.QUADS, 200)).isGreaterThan(1.8);
        assertThat(observedOrder(channel, TestMeshes.TRIANGLES, 100)).isGreaterThan(1.8);
    }

    static double observedOrder(Channel channel, TestMeshes kind, int cells) {
        double coarse = error(channel, kind, cells, DEFAULT);
        double fine = error(channel, kind, 2 * cells, DEFAULT);
        double order = Math.log(coarse / fine) / Math.log(2);
        System.out.printf("| %s | %s | %d | %.1e | %.2f |%n", channel, kind, 2 * cells, fine, order);
        return order;
    }

    /** Starts dry. */
    static double error(Channel channel, TestMeshes kind, int cells, Numerics numerics) {
        double width = 2 * LENGTH / cells;
        Mesh mesh = kind.box(LENGTH, width, cells, 2);
        Source rain = new Source(
                Source.Kind.RAIN,
                "rain",
                Forcing.uniform(Series.constant(channel.rain)),
                IntStream.range(0, mesh.cellCount()).toArray(),
                Map.of());
        Field bed = channel.bed();
        ShallowWater water = Problems.water(mesh, bed)
                .in(Surroundings.NONE
                        .withRoughness(channel.law, Field.constant(channel.coefficient))
                        .withSources(List.of(rain)));
        Series inletDepth = Series.constant(channel.shoots() ? channel.depth(0) : 0);
        Series outletLevel = Series.constant(bed.at(0, LENGTH, 0, 0) + channel.depth(LENGTH));
        Map<String, int[]> sides = mesh.boundaries();
        List<Boundary> boundaries = List.of(
                new Boundary(
                        sides.get("left"),
                        new DischargeBoundary(water, Series.constant(channel.inflow * width), inletDepth)),
                new Boundary(
                        sides.get("right"), channel.shoots() ? new Outflow() : new LevelBoundary(water, outletLevel)),
                new Boundary(sides.get("bottom"), new Wall()),
                new Boundary(sides.get("top"), new Wall()));
        Problem problem = new Problem(mesh, water, water.stateFromDepth(ZERO, ZERO, ZERO), boundaries);
        try (Simulation simulation = new Simulation(problem, numerics, 1)) {
            simulation.advanceTo(channel.shoots() ? 800 : 2500);
            return simulation
                    .error("depth", (cell, x, y, t) -> channel.depth(x))
                    .l1();
        }
    }
}
