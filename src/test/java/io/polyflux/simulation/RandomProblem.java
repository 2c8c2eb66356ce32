package io.polyflux.simulation;

import static io.polyflux.simulation.Problems.GRAVITY;

import io.polyflux.field.Field;
import io.polyflux.flux.FluxKind;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.gas.Euler;
import io.polyflux.physics.water.ShallowWater;
import io.polyflux.scheme.Limiter;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A small, harsh problem in a closed box, and the numerics for it. Even seeds give water, and odd ones a gas. */
final class RandomProblem {
    /** These are not meant for jumps, or do not damp at all. */
    private static final List<FluxKind> FOR_SMOOTH_FLOW = List.of(FluxKind.CENTRAL, FluxKind.LAX_WENDROFF);

    final Problem problem;
    final Numerics numerics;
    final double end;

    /** No part of the exact solution moves faster. */
    final double topSpeed;

    private final int seed;
    private final SplittableRandom random;
    private final TestMeshes kind;
    private final double width;
    private final double height;
    private final Placement placement;
    private final double[] siteX;
    private final double[] siteY;

    private record Start(Problem problem, double signalSpeed, double topSpeed) {}

    RandomProblem(int seed) {
        this.seed = seed;
        random = new SplittableRandom(seed);
        kind = oneOf(List.of(TestMeshes.values()));
        width = 1;
        height = spread(0.2, 2);
        double scale = spread(0.1, 1000);
        double shift = random.nextBoolean() ? 0 : 1000 * scale;
        placement = new Placement(scale, random.nextBoolean() ? 0 : random.nextDouble(Math.PI), shift, -shift);
        int regions = random.nextInt(2, 7);
        siteX = random.doubles(regions, 0, width).toArray();
        siteY = random.doubles(regions, 0, height).toArray();
        Mesh mesh = TestMeshes.placed(kind.box(width, height, random.nextInt(3, 11), random.nextInt(2, 9)), placement);
        Start start = isWater() ? water(mesh, scale) : gas(mesh);
        problem = start.problem();
        topSpeed = start.topSpeed();
        end = random.nextDouble(1, 3) * scale / start.signalSpeed();
        numerics = anyNumerics();
    }

    boolean isWater() {
        return seed % 2 == 0;
    }

    private Start water(Mesh mesh, double scale) {
        double deepest = scale * spread(0.003, 0.3);
        double relief = random.nextInt(5) == 0 ? 0 : deepest * spread(0.03, 10);
        Field bed = roughBed(mesh, relief, random.nextBoolean() ? 0 : 100 * deepest);
        Field manning = Field.constant(spread(0.01, 0.1));
        ShallowWater water =
                random.nextBoolean() ? Problems.water(mesh, bed).withManning(manning) : Problems.water(mesh, bed);
        double[] depths = inRegions(() -> random.nextInt(3) == 0 ? 0 : deepest * spread(1e-4, 1));
        depths[0] = deepest;
        double wave = Math.sqrt(GRAVITY * deepest);
        double flow = random.nextInt(3) == 0 ? 0 : wave * spread(0.1, 3);
        Problem walled =
                Problems.walled(mesh, water, water.stateFromDepth(patchwork(depths), anyFlow(flow), anyFlow(flow)));
        double front = Math.sqrt(2) * flow + 2 * wave;
        return new Start(
                walled, flow + wave + Math.sqrt(GRAVITY * relief), Math.sqrt(front * front + 2 * GRAVITY * relief));
    }

    /** Hills, cliffs and a step at every edge, which together span at most the relief. */
    private Field roughBed(Mesh mesh, double relief, double datum) {
        double waveX = random.nextDouble(15);
        double waveY = random.nextDouble(15);
        Field hills = placement.field((x, y) -> (1 + Math.sin(waveX * x + 1) * Math.cos(waveY * y)) / 2);
        double cliffAt = random.nextDouble(width);
        double slant = random.nextDouble(-1, 1);
        Field cliff = placement.field((x, y) -> x + slant * y > cliffAt ? 1 : 0);
        double[] steps = random.doubles(mesh.cellCount()).toArray();
        double[] shares = random.doubles(3).map(share -> share * share * share).toArray();
        double unit = relief / DoubleStream.of(shares).sum();
        return (cell, x, y, t) -> datum
                + unit
                        * (shares[0] * hills.at(cell, x, y, t)
                                + shares[1] * cliff.at(cell, x, y, t)
                                + shares[2] * steps[cell]);
    }

    private Start gas(Mesh mesh) {
        double gamma = oneOf(List.of(1.1, 1.4, 5.0 / 3));
        double unitOfPressure = random.nextBoolean() ? 1 : 1e5;
        double[] densities = inRegions(() -> spread(1e-3, 1));
        double[] pressures = inRegions(() -> unitOfPressure * spread(1e-5, 1));
        double sound = 0;
        for (int region = 0; region < densities.length; region++) {
            sound = Math.max(sound, Math.sqrt(gamma * pressures[region] / densities[region]));
        }
        double flow = random.nextInt(3) == 0 ? 0 : sound * spread(0.1, 10);
        Euler gas = new Euler(gamma);
        Problem walled = Problems.walled(
                mesh, gas, gas.state(patchwork(densities), anyFlow(flow), anyFlow(flow), patchwork(pressures)));
        return new Start(walled, flow + sound, Math.sqrt(2) * flow + 2 * sound / (gamma - 1));
    }

    /** Half of the problems keep each default. */
    private Numerics anyNumerics() {
        Method method = oneOf(List.of(Method.values()));
        if (method == Method.FIRST_ORDER && random.nextBoolean()) {
            method = Method.DG;
        }
        int order = oneOf(method.orders());
        Numerics usual = Numerics.defaults(method, order);
        List<FluxKind> fluxes = Stream.of(FluxKind.values())
                .filter(flux ->
                        flux.suits(problem.equations(), usual.fluxOptions().balance()))
                .filter(flux -> !FOR_SMOOTH_FLOW.contains(flux))
                .toList();
        List<Limiter> limiters = method.limiters().stream()
                .filter(limiter -> limiter != Limiter.NONE || limiter == usual.limiter())
                .toList();
        return usual.with(random.nextBoolean() ? usual.flux() : oneOf(fluxes))
                .with(random.nextBoolean() ? usual.limiter() : oneOf(limiters))
                .with(random.nextBoolean() ? usual.stepper() : oneOf(method.steppers(order)));
    }

    private Field anyFlow(double most) {
        return patchwork(inRegions(() -> most * random.nextDouble(-1, 1)));
    }

    private double[] inRegions(DoubleSupplier value) {
        return DoubleStream.generate(value).limit(siteX.length).toArray();
    }

    /** Each point takes the value of the nearest site. */
    private Field patchwork(double[] values) {
        return placement.field((x, y) -> {
            int nearest = 0;
            for (int site = 1; site < values.length; site++) {
                if (Math.hypot(x - siteX[site], y - siteY[site]) < Math.hypot(x - siteX[nearest], y - siteY[nearest])) {
                    nearest = site;
                }
            }
            return values[nearest];
        });
    }

    /** Even in the logarithm. */
    private double spread(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    private <T> T oneOf(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    @Override
    public String toString() {
        return String.format(
                "seed %d: %s on %d %s, %s %d, %s, %s, %s",
                seed,
                isWater() ? "water" : "gas",
                problem.mesh().cellCount(),
                kind,
                numerics.method(),
                numerics.order(),
                numerics.flux(),
                numerics.limiter(),
                numerics.stepper());
    }
}
