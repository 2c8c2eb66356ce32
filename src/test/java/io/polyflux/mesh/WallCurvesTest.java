package io.polyflux.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WallCurvesTest {
    static List<Sketch.Motion> frames() {
        return List.of(Sketch.rigid(0, 1, 0, 0), Sketch.rigid(0.7, 1, 5e5, 6e6), Sketch.rigid(2, 1e-4, 0, 0));
    }

    @ParameterizedTest
    @MethodSource("frames")
    void sixteenSidesBecomeACircleAndEightDoNot(Sketch.Motion frame) {
        Mesh mesh = curved(new Rings(1, 2, 16, 2, 1, true).mesh(), frame);
        assertThat(mesh.curveCounts()).isEqualTo(new CurveCounts(0, 32, 0));
        double unit = mesh.extent() / 4;
        for (int side : mesh.boundaries().get("inner")) {
            for (double s = 0; s < 1; s += 0.1) {
                assertThat(Math.hypot(x(mesh, side, s), y(mesh, side, s)) / unit)
                        .isCloseTo(1, within(1e-7));
            }
        }
        double area =
                IntStream.range(0, mesh.cellCount()).mapToDouble(mesh::area).sum();
        assertThat(area / (3 * Math.PI * unit * unit)).isCloseTo(1, within(1e-7));
        assertThat(bent(curved(new Rings(1, 2, 8, 2, 1, true).mesh(), frame))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("frames")
    void rampsDiamondsAndSawteethStaySharp(Sketch.Motion frame) {
        double slope = Math.tan(Math.toRadians(10));
        for (int sides : new int[] {4, 8, 40}) {
            assertThat(bent(curved(channel(sides, x -> Math.max(0, slope * x)), frame)))
                    .isEmpty();
            assertThat(bent(curved(channel(sides, x -> Math.max(0, slope * (1 - Math.abs(x)))), frame)))
                    .isEmpty();
        }
        assertThat(bent(curved(channel(8, x -> 0.04 * Math.cos(2 * Math.PI * x)), frame)))
                .isEmpty();
        Mesh diamond =
                round(new double[] {1, 0}, new double[] {0, slope}, new double[] {-1, 0}, new double[] {0, -slope});
        assertThat(bent(curved(diamond, frame))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("frames")
    void aBumpIsAnArcRightToItsFeet(Sketch.Motion frame) {
        double radius = 5.05;
        Mesh mesh = curved(channel(16, x -> Math.max(0, Math.sqrt(radius * radius - x * x) - 4.95)), frame);
        assertThat(bent(mesh)).hasSize(8);
        double[] origin = frame.apply(0, 0);
        double[] centre = frame.apply(0, -4.95);
        double unit = Math.hypot(centre[0] - origin[0], centre[1] - origin[1]) / 4.95;
        for (int side : bent(mesh)) {
            double x = mesh.originX() - centre[0] + x(mesh, side, 0.3);
            double y = mesh.originY() - centre[1] + y(mesh, side, 0.3);
            assertThat(Math.hypot(x, y) / unit).isCloseTo(radius, within(1e-8));
        }
    }

    @ParameterizedTest
    @MethodSource("frames")
    void aLensKeepsItsEdgesAndAKinkInACurveStays(Sketch.Motion frame) {
        List<double[]> lens = new ArrayList<>();
        for (int k = 0; k < 16; k++) {
            double x = Math.abs(k - 8) / 4.0 - 1;
            lens.add(new double[] {x, (k < 8 ? 0.2 : -0.2) * (1 - x * x)});
        }
        assertThat(kinks(curved(round(lens.toArray(double[][]::new)), frame))).isEqualTo(2);
        assertThat(kinks(curved(channel(16, x -> 0.05 * x * x + 0.1 * Math.abs(x)), frame)))
                .isEqualTo(1);
        assertThat(kinks(curved(channel(16, x -> 0.05 * x * x), frame))).isZero();
    }

    @Test
    void aWavyWallIsSmoothAcrossAPeriodicJoin() {
        DoubleUnaryOperator wave = x -> 0.1 * Math.cos(Math.PI * x / 2);
        Mesh mesh = Periodic.join(channel(18, wave), "left", "right").withCurvedCells(side -> true);
        assertThat(bent(mesh)).hasSize(18);
        for (int side : bent(mesh)) {
            // The chords are up to 1.5e-3 away.
            assertThat(mesh.originY() + y(mesh, side, 0.5))
                    .isCloseTo(wave.applyAsDouble(mesh.originX() + x(mesh, side, 0.5)), within(5e-5));
        }
    }

    @Test
    void onlyWallsBend() {
        Mesh mesh = new Rings(1, 2, 16, 2, 1, false).mesh();
        int[] inner = mesh.boundaries().get("inner");
        assertThat(bent(mesh.withCurvedCells(side -> IntStream.of(inner).anyMatch(wall -> wall == side))))
                .containsExactlyInAnyOrder(inner);
        assertThat(bent(mesh)).isEmpty();
    }

    private static Mesh curved(Mesh mesh, Sketch.Motion frame) {
        return Sketch.moved(mesh, frame).build().withCurvedCells(side -> true);
    }

    /** From x = -2 to 2, with the given floor and a flat roof. */
    private static Mesh channel(int sides, DoubleUnaryOperator floor) {
        Mesh box = new Rectangle(-2, 2, 0, 2, sides, 2, Rectangle.Shape.QUADS).mesh();
        return Sketch.moved(box, (x, y) -> new double[] {x, y == 0 ? floor.applyAsDouble(x) : y})
                .build();
    }

    /** One layer of cells between a body and a square. */
    private static Mesh round(double[]... body) {
        MeshBuilder builder = new MeshBuilder("body");
        int n = body.length;
        for (int k = 0; k < n; k++) {
            double angle = 2 * Math.PI * k / n;
            double reach = 3 / (Math.abs(Math.cos(angle)) + Math.abs(Math.sin(angle)));
            builder.addNode(k, body[k][0], body[k][1], 0);
            builder.addNode((long) n + k, reach * Math.cos(angle), reach * Math.sin(angle), 0);
            builder.addCell(k, k, (long) n + k, (long) n + (k + 1) % n, (k + 1) % n);
        }
        return builder.build();
    }

    private static int[] bent(Mesh mesh) {
        return IntStream.range(0, mesh.sideCount())
                .filter(side -> mesh.bend(side).exists())
                .toArray();
    }

    /** The nodes between two bent sides at which the tangent jumps. */
    private static int kinks(Mesh mesh) {
        int kinks = 0;
        for (int a : bent(mesh)) {
            for (int b : bent(mesh)) {
                if (mesh.endNode(a) == mesh.startNode(b)) {
                    double turn = Plane.angle(
                            x(mesh, a, 1) - x(mesh, a, 1 - 1e-6), y(mesh, a, 1) - y(mesh, a, 1 - 1e-6),
                            x(mesh, b, 1e-6) - x(mesh, b, 0), y(mesh, b, 1e-6) - y(mesh, b, 0));
                    kinks += Math.abs(turn) > 1e-5 ? 1 : 0;
                }
            }
        }
        return kinks;
    }

    private static double x(Mesh mesh, int side, double s) {
        Segment chord = mesh.cells().segment(side);
        return chord.x0() + s * (chord.x1() - chord.x0()) + mesh.bend(side).x(s);
    }

    private static double y(Mesh mesh, int side, double s) {
        Segment chord = mesh.cells().segment(side);
        return chord.y0() + s * (chord.y1() - chord.y0()) + mesh.bend(side).y(s);
    }
}
