package io.polyflux;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.cli.Invocation;
import io.polyflux.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Without the vector module, a fresh JVM runs the scalar twins and writes the same bytes. */
class ScalarFallbackTest {

    @Test
    void aJvmWithoutTheModuleGivesTheSameFrames(@TempDir Path folder) throws IOException, InterruptedException {
        Path scalar = folder.resolve("scalar");
        Path vector = folder.resolve("vector");
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "run",
                        "cases/vortex.toml",
                        "--out",
                        scalar.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        assertThat(process.waitFor()).as(Files.readString(log)).isZero();
        assertThat(Invocation.of("run", "cases/vortex.toml", "--out", vector).out())
                .contains("simd kernels");
        assertThat(log).content().contains("scalar kernels");
        assertThat(scalar.resolve("solution-00004.vtu")).hasSameBinaryContentAs(vector.resolve("solution-00004.vtu"));
    }
}
