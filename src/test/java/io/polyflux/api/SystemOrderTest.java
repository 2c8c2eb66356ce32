package io.polyflux.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A product, a source and coefficients must each keep the order of every method. */
class SystemOrderTest {
    private static Simulation.Norms error(
            Setup setup, String variable, SpaceTimeFunction exact, String shape, int cells) {
        setup.rectangle(0, 1, 0, 1, cells, cells)
                .set("mesh.rectangle.shape", shape)
                .set("initial." + variable, exact)
                .set("boundary.default.type", "state")
                .set("boundary.default." + variable, exact);
        try (Simulation simulation = setup.threads(1).start()) {
            simulation.advanceTo(0.2);
            return simulation.error(variable, exact);
        }
    }

    private static void holdOrder(
            Setup setup, String variable, SpaceTimeFunction exact, String method, int order, String shape) {
        setup.set("scheme.method", method).set("scheme.order", order);
        int cells = method.equals("dg") ? 6 : 14;
        Simulation.Norms coarse = error(setup, variable, exact, shape, cells);
        Simulation.Norms fine = error(setup, variable, exact, shape, 2 * cells);
        // Each method is judged on its own unknowns: polynomials, or averages.
        double ratio = method.equals("dg") ? coarse.l2Pointwise() / fine.l2Pointwise() : coarse.l1() / fine.l1();

        assertThat(Math.log(ratio) / Math.log(2)).isGreaterThan(order - 0.35);
    }

    private static Setup wind() {
        return new Setup()
                .system(new DyingWind())
                .set("initial.wind", DyingWind::wind)
                .set("boundary.default.wind", DyingWind::wind);
    }

    @ParameterizedTest
    @CsvSource({"first-order, 1, quads", "muscl, 2, triangles", "cweno, 3, quads", "dg, 3, triangles"})
    void aProductAndASourceKeepTheOrder(String method, int order, String shape) {
        holdOrder(wind(), "heat", DyingWind::heat, method, order, shape);
    }

    @Tag("validation")
    @ParameterizedTest
    @CsvSource({
        "muscl, 2, polygons",
        "weno, 3, triangles",
        "weno, 4, quads",
        "cweno, 4, polygons",
        "cweno, 5, triangles",
        "dg, 2, polygons",
        "dg, 4, quads",
        "dg, 5, triangles"
    })
    void theyDoSoOnEveryShape(String method, int order, String shape) {
        holdOrder(wind(), "heat", DyingWind::heat, method, order, shape);
    }

    @ParameterizedTest
    @CsvSource({"muscl, 2, quads", "cweno, 3, triangles", "dg, 3, quads"})
    void coefficientsKeepTheOrder(String method, int order, String shape) {
        Setup shear = new Setup()
                .system("advection")
                .set("equations.u", (x, y) -> Math.cos(2 * y))
                .set("equations.reaction", (x, y) -> Math.exp(y));
        holdOrder(
                shear,
                "q",
                (x, y, t) -> Math.exp(-t * Math.exp(y)) * Math.sin(3 * (x - t * Math.cos(2 * y))),
                method,
                order,
                shape);
    }
}
