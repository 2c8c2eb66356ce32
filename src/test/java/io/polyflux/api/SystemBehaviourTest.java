package io.polyflux.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.bench.PlainEuler;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for any system under every method. */
class SystemBehaviourTest {
    private static Setup periodic(String method) {
        return new Setup()
                .rectangle(0, 1, 0, 1, 8, 8)
                .periodic("left", "right")
                .periodic("bottom", "top")
                .set("scheme.method", method)
                .threads(1);
    }

    private static Setup channel(String method) {
        return new Setup()
                .rectangle(-1, 1, 0, 0.2, 40, 4)
                .set("boundary.default.type", "wall")
                .set("scheme.method", method)
                .threads(1);
    }

    private static double[] after(Setup setup, double time, String variable) {
        try (Simulation simulation = setup.start()) {
            simulation.advanceTo(time);
            return simulation.values(variable);
        }
    }

    @ParameterizedTest
    @CsvSource({"first-order, hancock", "muscl, hancock", "weno, ssprk3", "cweno, ader", "dg, ssprk3", "dg, ader"})
    void aReactionOfAMillionTakesTheAdvectiveStep(String method, String stepper) {
        Setup setup = periodic(method)
                .set("scheme.stepper", stepper)
                .system("advection")
                .set("initial.q", "2 + sin(2 * pi * x)");
        try (Simulation plain = setup.start();
                Simulation stiff = setup.set("equations.reaction", 1e6).start()) {
            plain.advanceTo(0.2);
            stiff.advanceTo(0.2);
            assertThat(stiff.steps()).isEqualTo(plain.steps());
            assertThat(stiff.error("q", (x, y, t) -> 0).linf()).isLessThan(1e-12);
        }
    }

    /** The Jin-Xin relaxation of Burgers' equation. */
    private record Relaxation() implements HyperbolicSystem {
        @Override
        public String name() {
            return "relaxation";
        }

        @Override
        public List<String> variables() {
            return List.of("q", "f");
        }

        @Override
        public void flux(double[] q, double nx, double ny, double[] flux) {
            flux[0] = nx * q[1];
            flux[1] = nx * q[0] * 2.25;
        }

        @Override
        public double fastestWave(double[] q, double nx, double ny) {
            return 1.5 * Math.abs(nx);
        }

        @Override
        public void source(double[] q, double time, double[] source) {
            source[1] = 1e8 * (q[0] * q[0] / 2 - q[1]);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"muscl", "cweno", "dg"})
    void aStiffRelaxationReachesItsLimit(String method) {
        Setup setup = channel(method)
                .system(new Relaxation())
                .set("initial.q", "if(x < 0, 1, 0)")
                .set("initial.f", "if(x < 0, 0.5, 0)")
                .set("boundary.left", "{ type = 'state', q = 1, f = 0.5 }");
        try (Simulation simulation = setup.start()) {
            simulation.advanceTo(0.6);
            // The shock is in its place to within a cell, which is a fortieth of the channel.
            assertThat(simulation.error("q", (x, y, t) -> x < t / 2 ? 1 : 0).l1())
                    .isLessThan(1.0 / 40);
        }
    }

    @ParameterizedTest
    @CsvSource({"muscl, 2, barth-jespersen", "cweno, 3, nonlinear-weights", "dg, 2, tvb"})
    void aCompoundShockConvergesToTheEntropySolution(String method, int order, String limiter) {
        double[] errors = new double[2];
        for (int k = 0; k < 2; k++) {
            int cells = 50 << k;
            Setup setup = new Setup(Path.of("cases/cubic.toml"))
                    .rectangle(-0.2, 1.8, 0, 4.0 / cells, cells, 2)
                    .set("mesh.rectangle.shape", "triangles")
                    .set("scheme.method", method)
                    .set("scheme.order", order)
                    .set("scheme.limiter", limiter);
            try (Simulation simulation = setup.start()) {
                simulation.run();
                errors[k] = simulation
                        .error("q", (x, y, t) -> x < 0.75 * t ? 1 : -Math.min(1, Math.sqrt(x / (3 * t))))
                        .l1();
            }
        }
        assertThat(errors[1]).isLessThan(0.65 * errors[0]);
    }

    /** Sound in a pipe along x, whose ends are open to a pressure of zero. */
    private record OpenPipe() implements HyperbolicSystem {
        @Override
        public String name() {
            return "open-pipe";
        }

        @Override
        public List<String> variables() {
            return List.of("p", "u");
        }

        @Override
        public void flux(double[] q, double nx, double ny, double[] flux) {
            flux[0] = nx * q[1];
            flux[1] = nx * q[0];
        }

        @Override
        public double fastestWave(double[] q, double nx, double ny) {
            return Math.abs(nx);
        }

        @Override
        public void reflect(double[] q, double nx, double ny) {
            q[0] *= 1 - 2 * nx * nx;
        }
    }

    @Test
    void aSystemChoosesWhatAWallReflects() {
        Setup setup = channel("dg").system(new OpenPipe()).set("initial.p", "sin(pi * x)");
        try (Simulation simulation = setup.start()) {
            simulation.advanceTo(0.3);
            assertThat(simulation
                            .error("p", (x, y, t) -> Math.sin(Math.PI * x) * Math.cos(Math.PI * t))
                            .linf())
                    .isLessThan(1e-5);
        }
    }

    private static double[] sound(String method, String limiter, double pascal, double density) {
        Setup setup = channel(method)
                .system("acoustics")
                .set("scheme.limiter", limiter)
                .set("equations.density", density)
                .set("initial.pressure", (x, y) -> x + y < 0.013 ? pascal : -pascal);
        return Arrays.stream(after(setup, 0.4, "pressure")).map(p -> p / pascal).toArray();
    }

    @ParameterizedTest
    @CsvSource({"muscl, venkatakrishnan", "cweno, nonlinear-weights", "dg, tvb"})
    void unitsDoNotChangeASignedSolution(String method, String limiter) {
        double[] plain = sound(method, limiter, 1, 1);
        assertThat(sound(method, limiter, 1e-9, 1e4)).containsExactly(plain, within(1e-7));
        assertThat(Arrays.stream(plain).map(Math::abs).max().orElseThrow()).isLessThan(1.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"muscl", "weno", "dg"})
    void aUsersGasStaysAdmissibleBesideAVacuum(String method) {
        Setup setup = channel(method)
                .system(PlainEuler.AIR)
                .set("initial.density", 1)
                .set("initial.u", "if(x < 0, -4, 4)")
                .set("initial.pressure", 0.4);
        double[] pressure = after(setup, 0.1, "pressure");
        assertThat(Arrays.stream(pressure).min().orElseThrow()).isPositive().isLessThan(0.02);
    }

    @ParameterizedTest
    @ValueSource(strings = {"muscl", "cweno", "dg"})
    void aThinGasDoesNotStopTheClock(String method) {
        Setup setup = channel(method).system("isentropic").set("initial.density", "if(x + y < 0, 1, 1e-6)");
        try (Simulation simulation = setup.start()) {
            simulation.step();
            double first = simulation.time();
            while (simulation.steps() < 40) {
                simulation.step();
            }
            // The front of a gas with gamma = 1.4 runs into a vacuum at five times the speed of sound.
            assertThat(simulation.time()).isGreaterThan(40 * first / (2 * 5));
        }
    }

    @Test
    void aUsersGasIsTheBuiltInOneAtFirstOrder() {
        Setup setup = channel("first-order")
                .set("scheme.flux", "hll")
                .set("initial.density", "1 + 0.5 * sin(3 * x + 9 * y)")
                .set("initial.v", 0.2)
                .set("initial.pressure", "if(x < 0, 1, 0.1)");
        // Their bounds on the signals differ, so the steps are given.
        try (Simulation own = setup.system(PlainEuler.AIR).start();
                Simulation builtIn = setup.system("euler").start()) {
            for (int step = 1; step <= 40; step++) {
                own.advanceTo(step * 0.002);
                builtIn.advanceTo(step * 0.002);
            }
            assertThat(own.values("v")).containsExactly(builtIn.values("v"), within(1e-13));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"muscl", "dg"})
    void nothingPassesTheWallsOfAScalarLaw(String method) {
        Setup setup = channel(method).system("traffic").set("initial.q", 0.3).set("equations.direction", "[1, 0.2]");
        assertThat(Arrays.stream(after(setup, 0.5, "q")).average().orElseThrow())
                .isCloseTo(0.3, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(strings = {"muscl", "cweno", "dg"})
    void threadsDoNotChangeABit(String method) {
        Setup setup = periodic(method)
                .rectangle(0, 1, 0, 1, 24, 24)
                .system("isothermal")
                .set("initial.density", "if(x + y < 1, 3, 1)");
        assertThat(after(setup.threads(2), 0.01, "u")).isEqualTo(after(setup.threads(1), 0.01, "u"));
    }
}
