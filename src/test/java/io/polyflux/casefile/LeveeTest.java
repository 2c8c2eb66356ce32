package io.polyflux.casefile;

import static io.polyflux.casefile.ChannelCase.GRAVITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.polyflux.simulation.Method;
import io.polyflux.simulation.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Thin walls and levees, on the line "dyke" that runs up x = 10. */
class LeveeTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Method.class)
    void lakesAtTwoLevelsStayAtRest(Method method) {
        for (String dyke : List.of("type = 'wall'", "type = 'levee', crest = '2.01 + y'")) {
            try (ChannelCase lakes = dyked(
                    10,
                    3,
                    "scheme.method=" + method.key(),
                    "equations.bed=0.3 * sin(x + y)",
                    "initial.surface=if(x < 10, 2, 1)",
                    "scheme.skip_still=false",
                    "boundary.dyke={" + dyke + "}")) {
                assertThat(lakes.until(2).largestError("hu", 0)).isLessThan(1e-12);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aLakeOverADrownedLeveeStaysAtRest(Method method) {
        try (ChannelCase lake = dyked(
                10,
                3,
                "scheme.method=" + method.key(),
                "equations.bed=0.3 * sin(x + y)",
                "initial.surface=2",
                "boundary.dyke={ type = 'levee', crest = 0.1 }")) {
            assertThat(lake.until(10).largestError("hu", 0)).isLessThan(1e-12);
        }
    }

    /** The head over the crest, at 1 m, is 0.3 m; the tailwater drowns the weir above 1.2 m. */
    @ParameterizedTest
    @CsvSource({
        "muscl, left, right, 0.5, 0.2",
        "muscl, right, left, 1.15, 0.2",
        "muscl, left, right, 1.28, 0.28",
        "weno, right, left, 1.28, 0.28"
    })
    void steadyFlowFollowsTheWeirsLaw(String method, String upper, String lower, double tail, double onCrest) {
        double q = 0.9 * onCrest * Math.sqrt(2 * GRAVITY * (0.3 - onCrest));
        double sign = upper.equals("left") ? 1 : -1;
        try (ChannelCase weir = dyked(
                10,
                2,
                "scheme.method=" + method,
                "initial.surface=if(" + sign + " * (x - 10) < 0, 1.3, " + tail + ")",
                "initial.u=" + sign * q + " / if(" + sign + " * (x - 10) < 0, 1.3, " + tail + ")",
                "boundary." + upper + "={ type = 'level', surface = 1.3 }",
                "boundary." + lower + "={ type = 'level', surface = " + tail + " }",
                "boundary.dyke={ type = 'levee', crest = 1, coefficient = 0.9 }")) {
            assertThat(weir.until(10).discharge("dyke")).isCloseTo(sign * 4 * q, within(1e-9));
            assertThat(weir.largestError("hu", sign * q)).isLessThan(1e-9);
        }
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aReservoirSpillsOntoDryLandAsTheWeirsLawSays(Method method) {
        try (ChannelCase spill = dyked(
                10,
                2,
                "scheme.method=" + method.key(),
                "equations.bed=if(x < 10, -3, 0)",
                "initial.surface=if(x < 10, 1.2, 0)",
                "boundary.dyke={ type = 'levee', crest = 1 }")) {
            // The pool's level follows 40 dH/dt = -4 (2/3)^1.5 sqrt(g) H^1.5.
            double head = Math.pow(Math.pow(0.2, -0.5) + 0.05 * Math.sqrt(GRAVITY * 8 / 27) * 20, -2);
            assertThat(spill.until(20).volume("dyke")).isCloseTo(40 * (0.2 - head), withinPercentage(2));
            assertThat(spill.simulation().massError()).isLessThan(1e-14);
            assertThat(spill.simulation().flows().inflow()).isCloseTo(0, within(1e-13));
        }
    }

    @Test
    void aLeveeBetweenPatchesKeepsMassOnAnyThreads() {
        List<String> breach = List.of(
                mesh(40, 30),
                "initial.surface=if(x < 10, 1, 0.2)",
                "boundary.dyke={ type = 'levee', crest = 'y / 3' }");
        try (ChannelCase one = ChannelCase.of(folder, 1, breach).until(0.3);
                ChannelCase three = ChannelCase.of(folder, 3, breach).until(0.3)) {
            assertThat(Problems.values(three.simulation(), "depth"))
                    .isEqualTo(Problems.values(one.simulation(), "depth"));
            assertThat(three.volume("dyke")).isPositive();
            assertThat(three.simulation().flows().inflow()).isCloseTo(0, within(1e-14));
        }
    }

    @Test
    void aThinWallHoldsAGas() {
        try (ChannelCase gas = dyked(
                10,
                2,
                "equations.system=euler",
                "initial={ density = 1, pressure = 'if(x < 10, 10, 1)' }",
                "boundary.dyke.type=wall")) {
            assertThat(gas.until(2).largestError("u", 0)).isLessThan(1e-13);
        }
    }

    private ChannelCase dyked(int nx, int ny, String... overrides) {
        return ChannelCase.of(folder, 1, List.of(mesh(nx, ny)), overrides);
    }

    /** Writes the channel in triangles, and returns the override that picks it. */
    private String mesh(int nx, int ny) {
        List<String> nodes = new ArrayList<>();
        List<String> elements = new ArrayList<>();
        for (int k = 0; k < (nx + 1) * (ny + 1); k++) {
            int i = k % (nx + 1);
            int j = k / (nx + 1);
            int a = k + 1;
            int d = a + nx + 1;
            nodes.add(a + " " + 20.0 * i / nx + " " + 4.0 * j / ny + " 0");
            if (j < ny && i % (nx / 2) == 0) {
                elements.add(elements.size() + 1 + " 1 2 " + (1 + 2 * i / nx) + " 1 " + a + " " + d);
            }
            if (j < ny && i < nx) {
                elements.add(elements.size() + 1 + " 2 2 0 1 " + a + " " + (a + 1) + " " + (d + 1));
                elements.add(elements.size() + 1 + " 2 2 0 1 " + a + " " + (d + 1) + " " + d);
            }
        }
        SampleCases.write(
                folder.resolve("dyke.msh"),
                "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n"
                        + section("PhysicalNames", List.of("1 1 \"left\"", "1 2 \"dyke\"", "1 3 \"right\""))
                        + section("Nodes", nodes)
                        + section("Elements", elements));
        return "mesh={ file = '" + folder.resolve("dyke.msh") + "' }";
    }

    private static String section(String name, List<String> lines) {
        return "$" + name + "\n" + lines.size() + "\n" + String.join("\n", lines) + "\n$End" + name + "\n";
    }
}
