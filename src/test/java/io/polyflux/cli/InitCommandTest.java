package io.polyflux.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.polyflux.CaseRun;
import io.polyflux.casefile.SampleCases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InitCommandTest {
    @TempDir
    Path folder;

    private CaseRun initAndRun(Object... arguments) {
        Invocation init =
                Invocation.of(Stream.concat(Stream.of("init", folder.resolve("my case")), Stream.of(arguments))
                        .toArray());
        assertThat(init.status()).as(init.err()).isZero();
        return CaseRun.of(folder.resolve("my case.toml"), folder.resolve("out"), "time.steps=3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shallow-water", "euler"})
    void theStarterRunsAsItStands(String system) throws IOException {
        assertThat(initAndRun("--system", system).number("/steps")).isEqualTo(3);
    }

    @Test
    void aMeshGivesItsNamesAndItsBed() throws IOException {
        Path mesh = Files.writeString(folder.resolve("a \"square\".msh"), SampleCases.SQUARE_MESH);
        initAndRun(mesh);
        assertThat(folder.resolve("my case.toml"))
                .content()
                .contains("[boundary.\"open sea\"]", "[boundary.7]", "[boundary.default]", "bed = { mesh = \"z\" }");
    }

    @Test
    void aFarFieldMakesASteadyStudy() throws IOException {
        JsonNode summary =
                initAndRun("--mesh", "meshes/naca0012.msh", "--system", "euler").summary();
        assertThat(summary.requiredAt("/forces/aerofoil/cd").doubleValue()).isPositive();
    }

    @Test
    void aCaseIsNeverOverwritten() throws IOException {
        Path mine = Files.writeString(folder.resolve("mine.toml"), "# mine");
        Invocation init = Invocation.of("init", mine);
        assertThat(init.status()).isEqualTo(2);
        assertThat(init.err()).contains("exists already");
        assertThat(mine).hasContent("# mine");
    }

    @Test
    void completionKnowsTheCommandsAndTheirFlags() {
        assertThat(Invocation.of("completion").out()).contains("complete -F", "converge", "--resume");
    }
}
