package io.polyflux.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.polyflux.CaseRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PressureTableTest {
    @TempDir
    Path folder;

    /** Early in a run the gas still rushes at the wall, which then feels far more than the pressure beside it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "scheme.method=first-order",
                "scheme.method=muscl",
                "scheme.method=muscl time.local=false",
                "scheme.method=weno scheme.order=2 time.local=false",
                "scheme.method=cweno",
                "scheme.method=dg scheme.order=2"
            })
    void thePressureIntegratesToTheForce(String settings) throws IOException {
        CaseRun run = CaseRun.of(Path.of("cases/naca0012.toml"), folder, (settings + " time.steps=5").split(" "));
        double[] pressure = run.column("pressure.csv", "pressure");
        double[] length = run.column("pressure.csv", "length");
        for (String axis : new String[] {"x", "y"}) {
            double force = run.number("/forces/aerofoil/f" + axis);
            double[] normal = run.column("pressure.csv", "n" + axis);
            assertThat(IntStream.range(0, length.length)
                            .mapToDouble(k -> pressure[k] * normal[k] * length[k])
                            .sum())
                    .isCloseTo(force, withinPercentage(1e-8));
            assertThat(Arrays.stream(run.column("pressure.csv", "f" + axis)).sum())
                    .isCloseTo(force, withinPercentage(1e-8));
        }
    }
}
