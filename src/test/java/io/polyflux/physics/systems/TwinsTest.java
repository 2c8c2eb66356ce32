package io.polyflux.physics.systems;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.casefile.Case;
import io.polyflux.casefile.CaseFile;
import io.polyflux.kernel.Kernels;
import io.polyflux.simulation.Simulation;
import io.polyflux.simulation.Snapshot;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The vector kernels take variables in fours, so each other count is a path of its own. */
class TwinsTest {
    private static double[] solve(Case setup, Kernels kernels) {
        try (Simulation simulation = new Simulation(setup.problem(), setup.numerics(), 1, kernels)) {
            for (int step = 0; step < 3; step++) {
                simulation.step(1);
            }
            Snapshot state = simulation.snapshot();
            return state.values(state.quantities().get(0));
        }
    }

    @ParameterizedTest
    @CsvSource({"burgers, weno", "burgers, dg", "maxwell, cweno", "maxwell, dg", "advection, muscl", "advection, weno"})
    void scalarAndVectorKernelsAgreeToTheBit(String name, String method) {
        Case setup = new CaseFile(
                        Path.of("cases", name + ".toml"),
                        List.of("mesh.rectangle.cells=[9, 7]", "scheme.method=" + method))
                .read();
        assertThat(solve(setup, Kernels.SIMD)).isEqualTo(solve(setup, Kernels.SCALAR));
    }
}
