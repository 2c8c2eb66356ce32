package io.polyflux.output;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LedgerTest {
    @TempDir
    Path path;

    @Test
    void inspectingAFolderKnowsThePiecesOfRanksFromAStrangersFile() throws IOException {
        try (OutputFolder folder = OutputFolder.open(path)) {
            folder.claimPieces();
            folder.write(FileNames.piece(FileNames.MAXIMA, 1), out -> out.write(1));
        }
        assertThatCode(() -> FolderContents.inspect(path)).doesNotThrowAnyException();
        Files.writeString(path.resolve(FileNames.GAUGES), "mine");
        assertThatThrownBy(() -> FolderContents.inspect(path)).hasMessageContaining("no record");
    }
}
