package io.polyflux.casefile;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.simulation.Simulation;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PondTest {
    private static final String PONDS = """
            mesh.rectangle = { x = [0, 40], y = [0, 40], cells = [12, 12] }
            initial.surface = 1.5
            boundary.default.type = "wall"
            time.end = 60
            [equations]
            system = "shallow-water"
            bed = "0.01 * y + if(hypot(x - 20, y - 20) < 7 or abs(x - 5) < 2, 0, 3)"
            manning = 0.03
            rain = 1e-5
            """;

    /** All the rain along 40 m, spread over a depth of 1 m, would flow at 0.4 mm/s. */
    @ParameterizedTest
    @ValueSource(strings = {"muscl", "weno", "cweno"})
    void rainOnTheBanksDrivesNoCurrent(String method, @TempDir Path folder) {
        Case setup = SampleCases.read(folder, PONDS, "scheme.method=" + method);
        try (Simulation run = new Simulation(setup.problem(), setup.numerics(), 1)) {
            run.advanceTo(60);
            assertThat(IntStream.range(0, run.mesh().cellCount())
                            .filter(cell -> run.valueAt("depth", cell) > 0.1)
                            .mapToDouble(cell -> Math.hypot(run.valueAt("u", cell), run.valueAt("v", cell)))
                            .max()
                            .orElseThrow())
                    .isLessThan(4e-4);
        }
    }
}
