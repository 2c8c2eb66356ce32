package io.polyflux.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.polyflux.error.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path path;

    @Test
    void eachEarlierRunGetsItsOwnSubfolderAndOtherFilesStay() throws IOException {
        Files.writeString(path.resolve("notes.txt"), "mine");
        for (String run : List.of("first", "second", "third")) {
            try (OutputFolder folder = OutputFolder.open(path)) {
                assertThat(folder.setEarlierRunAside().isPresent()).isEqualTo(!run.equals("first"));
                folder.write(FileNames.frame(0), out -> out.write(run.getBytes(UTF_8)));
            }
        }
        assertThat(path.resolve("previous-1/solution-00000.vtu")).hasContent("first");
        assertThat(path.resolve("previous-2/solution-00000.vtu")).hasContent("second");
        assertThat(path.resolve("solution-00000.vtu")).hasContent("third");
        assertThat(path.resolve("notes.txt")).hasContent("mine");
    }

    @Test
    void aStrangersFileWithOneOfOurNamesIsRefusedAndNothingIsMade() throws IOException {
        Files.writeString(path.resolve("case.toml"), "mine");
        assertThatThrownBy(() -> OutputFolder.open(path))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("case.toml");
        assertThat(path.toFile().list()).containsExactly("case.toml");
    }

    @Test
    void aStrangersFileAmongOursIsRefusedToo() throws IOException {
        OutputFolder.open(path).close();
        Path stranger = Files.writeString(path.resolve("gauges.csv"), "measured");
        assertThatThrownBy(() -> OutputFolder.open(path)).hasMessageContaining("gauges.csv");
        Files.delete(stranger);
        OutputFolder.open(path).close();
    }

    @Test
    void twoRunsCannotShareAFolder() {
        OutputFolder first = OutputFolder.open(path);
        try (first) {
            assertThatThrownBy(() -> OutputFolder.open(path)).hasMessageContaining("another run");
        }
    }

    @Test
    void aFailedWriteLeavesTheOldFileWholeAndItsRemainsGoWithTheRun() {
        try (OutputFolder folder = OutputFolder.open(path)) {
            folder.write(FileNames.COLLECTION, out -> out.write('a'));
            assertThatThrownBy(() -> folder.write(FileNames.COLLECTION, out -> {
                        out.write('b');
                        throw new IOException("No space left on device");
                    }))
                    .isInstanceOf(UncheckedIOException.class)
                    .hasMessageEndingWith("solution.pvd: cannot write: No space left on device");
        }
        assertThat(path.resolve(FileNames.COLLECTION)).hasContent("a");
        try (OutputFolder folder = OutputFolder.open(path)) {
            folder.deleteEarlierRun();
        }
        assertThat(path.toFile().list()).containsExactly(Ledger.NAME);
    }

    @Test
    void gaugeNamesStayText() {
        List<GaugeTable.Column> columns =
                List.of(new GaugeTable.Column("=1+1.u", () -> 0.1), new GaugeTable.Column("a,\"b\".u", () -> 1e-7));
        try (OutputFolder folder = OutputFolder.open(path);
                GaugeTable table = new GaugeTable(folder, FileNames.GAUGES, columns, 0)) {
            table.observe(0.5);
        }
        assertThat(path.resolve("gauges.csv")).hasContent("time,'=1+1.u,\"a,\"\"b\"\".u\"\n0.5,0.1,1.0E-7\n");
    }
}
