package io.polyflux.cli;

import static io.polyflux.cli.ResumeCases.RIVER;
import static io.polyflux.cli.ResumeCases.run;
import static io.polyflux.cli.ResumeCases.runWell;
import static io.polyflux.cli.ResumeCases.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.api.Setup;
import io.polyflux.api.Simulation;
import io.polyflux.checkpoint.CheckpointReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Flags stand in for the defaults of an earlier release. */
class RecordedDefaultsTest {
    private static final String EARLIER = "scheme.flux=rusanov time.cfl=0.6 equations.dry_depth=1e-5";

    @TempDir
    Path folder;

    private Path file;
    private Path out;

    @BeforeEach
    void startARun() throws IOException {
        file = write(folder, RIVER);
        out = folder.resolve("out");
        runWell(file, out, EARLIER, "time.end=0.1");
    }

    /** The first release did not record which keys were named. A section under another name is as good as none. */
    private void forgetWhatWasNamed() throws IOException {
        Path checkpoint = out.resolve("checkpoint.bin");
        byte[] bytes = Files.readString(checkpoint, StandardCharsets.ISO_8859_1)
                .replace("named_keys", "other_keys")
                .getBytes(StandardCharsets.ISO_8859_1);
        CRC32C sum = new CRC32C();
        sum.update(bytes, 0, bytes.length - 4);
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(bytes.length - 4, (int) sum.getValue());
        Files.write(checkpoint, bytes);
        assertThat(CheckpointReader.read(checkpoint).textsUnder("other_keys")).isNotEmpty();
    }

    private void assertAsUnbroken() {
        Path unbroken = folder.resolve("unbroken");
        runWell(file, unbroken, EARLIER, "time.end=0.4");
        assertThat(out.resolve("solution-00004.vtu")).hasSameBinaryContentAs(unbroken.resolve("solution-00004.vtu"));
        assertThat(out.resolve("case.toml")).content().contains("flux = \"rusanov\"", "cfl = 0.6");
    }

    @Test
    void anOldRunKeepsItsDefaultsThroughEveryResume() throws IOException {
        forgetWhatWasNamed();
        assertThat(runWell(file, out, "--resume time.end=0.2").err()).contains("scheme.flux stays \"rusanov\"");
        runWell(out.resolve("case.toml"), out, "--resume time.end=0.3");
        runWell(file, out, "--resume time.end=0.4");
        assertAsUnbroken();
    }

    @Test
    void soDoesAProgram() throws IOException {
        forgetWhatWasNamed();
        try (Simulation simulation = new Setup(file).set("time.end", 0.4).start()) {
            simulation.resume(out);
        }
        assertAsUnbroken();
    }

    @Test
    void aKeyThatIsNamedOtherwiseOrNoLongerIsStillAChange() throws IOException {
        assertThat(run(file, out, "--resume").err()).contains("cannot resume", "scheme.flux was \"rusanov\"");
        forgetWhatWasNamed();
        assertThat(run(file, out, "--resume scheme.flux=roe").err()).contains("was \"rusanov\", and is now \"roe\"");
        assertThat(run(file, out, "--resume scheme.method=dg").err()).contains("scheme.method was \"muscl\"");
    }
}
