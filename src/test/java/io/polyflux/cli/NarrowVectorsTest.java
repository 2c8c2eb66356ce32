package io.polyflux.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With 128-bit vectors, tables have another layout and scalar and vector twins may run side by side. */
class NarrowVectorsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"dam-break, muscl, 0.5", "sod, cweno, 0.01", "sod, dg, 0.005"})
    void theWidthOfVectorsChangesNoBit(String name, String method, double end)
            throws IOException, InterruptedException {
        assertThat(lastFrame(16, name, method, end)).hasSameBinaryContentAs(lastFrame(32, name, method, end));
    }

    private Path lastFrame(int vectorBytes, String name, String method, double end)
            throws IOException, InterruptedException {
        Path out = folder.resolve("bytes-" + vectorBytes);
        Path log = folder.resolve("log");
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "@config/jvm.options",
                        "-XX:MaxVectorSize=" + vectorBytes,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "run",
                        "cases/" + name + ".toml",
                        "--set=scheme.method=" + method,
                        "--set=time.end=" + end,
                        "--set=output.every=" + end,
                        "--out=" + out)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        int status = run.waitFor();
        assertThat(log).content().contains("simd kernels");
        assertThat(status).isZero();
        return out.resolve("solution-00001.vtu");
    }
}
