package io.polyflux.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.casefile.SampleCases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run refuses of its folder, check refuses in the same words. */
class CheckCommandTest {
    @TempDir
    Path folder;

    private Path file;
    private Path out;

    @BeforeEach
    void writeCase() {
        file = SampleCases.write(folder.resolve("gas.toml"), SampleCases.GAS);
        out = folder.resolve("out");
    }

    @Test
    void aNewFolderIsNotMadeAndAnEarlierRunIsNoObstacle() {
        assertThat(Invocation.of("check", file, "--out", out.resolve("deeper")).status())
                .isZero();
        assertThat(out).doesNotExist();
        assertThat(Invocation.of("run", file, "--out", out).status()).isZero();
        assertThat(Invocation.of("check", file, "--out", out).status()).isZero();
        assertRefusedAlike("--set=initial={ file = '" + out + "' }", "the run starts from");
    }

    @Test
    void aFileInTheWayIsFoundTogetherWithTheMistakesOfTheCase() {
        SampleCases.write(out, "notes");
        assertRefusedAlike("--threads=1", "a file of that name is in the way");
        assertThat(Invocation.of("check", file, "--out", out, "--set=time.cfl=2")
                        .err())
                .contains("time.cfl", "in the way");
    }

    @Test
    void aFileThatNoRunWroteIsFound() throws IOException {
        SampleCases.write(Files.createDirectory(out).resolve("gauges.csv"), "measured");
        assertRefusedAlike("--threads=1", "no record of writing");
    }

    private void assertRefusedAlike(String flag, String cause) {
        Invocation check = Invocation.of("check", file, "--out", out, flag);
        assertThat(check.status()).isEqualTo(2);
        assertThat(check.err()).contains(cause);
        assertThat(check).isEqualTo(Invocation.of("run", file, "--out", out, flag));
    }
}
