package io.polyflux;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.cli.Invocation;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WenoRefusalsTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 6})
    void anOrderOutsideTwoToFiveIsRefused(int order) {
        Invocation check = Invocation.of("check", "cases/vortex-polygons.toml", "--set", "scheme.order=" + order);
        assertThat(check.status()).isEqualTo(2);
        assertThat(check.err()).contains("scheme.order", "2 or 3 or 4 or 5, not " + order);
    }

    @Test
    void operatorsTooLargeForTheHeapAreRefusedWithTheMemoryTheyNeed(@TempDir Path folder)
            throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        FreshJvm run = FreshJvm.run(
                "128m",
                "run",
                "cases/vortex-polygons.toml",
                "--set=mesh.rectangle.cells=[300, 300]",
                "--out",
                out.toString());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.output())
                .containsPattern("needs about [0-9]+ MB of memory")
                .contains("JAVA_OPTS=-Xmx");
        assertThat(out).doesNotExist();
    }
}
