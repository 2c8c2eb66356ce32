package io.polyflux;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.cli.Invocation;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Without the vector module, a fresh JVM runs the scalar twins and writes the same bytes. */
class ScalarFallbackTest {

    @ParameterizedTest
    @ValueSource(strings = {"muscl", "cweno"})
    void aJvmWithoutTheModuleGivesTheSameFrames(String method, @TempDir Path folder)
            throws IOException, InterruptedException {
        Path scalar = folder.resolve("scalar");
        Path vector = folder.resolve("vector");
        String choice = "--set=scheme.method=" + method;
        assertThat(FreshJvm.run("512m", "run", "cases/vortex.toml", choice, "--out", scalar.toString())
                        .output())
                .contains("scalar kernels");
        assertThat(Invocation.of("run", "cases/vortex.toml", choice, "--out", vector)
                        .out())
                .contains("simd kernels");
        assertThat(scalar.resolve("solution-00004.vtu")).hasSameBinaryContentAs(vector.resolve("solution-00004.vtu"));
    }
}
