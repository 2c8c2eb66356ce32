package io.polyflux.cli;

import static io.polyflux.cli.ResumeCases.assertSameResults;
import static io.polyflux.cli.ResumeCases.runWell;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SteadyWenoTest {
    private static final Path AEROFOIL = Path.of("cases/naca0012.toml");
    private static final String COARSE =
            "mesh.file=src/test/resources/steady/coarse-aerofoil.msh define.mach=0.5 scheme.method=weno";

    @TempDir
    Path folder;

    /** Steps that overshoot in turn hold the residual at 9e-3. */
    @Test
    void theResidualFallsAtTheDefaultStep() {
        assertThat(runWell(AEROFOIL, folder, COARSE, "time.steady=3e-3 time.steps=3000")
                        .out())
                .contains("Converged");
    }

    @Test
    void theShortenedStepsLastThroughAResume() throws IOException {
        Path unbroken = folder.resolve("unbroken");
        Path resumed = folder.resolve("resumed");
        String settings = COARSE + " time.steps=60 output.checkpoint=0.06";
        runWell(AEROFOIL, unbroken, settings);
        runWell(AEROFOIL, resumed, settings);
        ResumeCases.flipByte(resumed.resolve("checkpoint.bin"), 1000);
        assertThat(runWell(AEROFOIL, resumed, settings, "--resume").err()).contains("the one before");
        assertSameResults(resumed, unbroken);
    }
}
