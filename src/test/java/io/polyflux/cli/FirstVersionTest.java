package io.polyflux.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The checkpoints under {@code src/test/resources/checkpoints/version-1} are those of the first release. Never write them again: if this
 * test fails, it is the reader that must change.
 */
class FirstVersionTest {
    private static final Path FIXTURES = Path.of("src/test/resources/checkpoints/version-1");

    @TempDir
    Path out;

    @ParameterizedTest
    @ValueSource(strings = {"river-dg", "burgers", "steady-gas"})
    void itOpensWithItsStateAndGoesOn(String name) throws IOException {
        Path fixture = FIXTURES.resolve(name);
        Files.copy(fixture.resolve("checkpoint.bin"), out.resolve("checkpoint.bin"));
        Files.writeString(out.resolve(".polyflux-files"), "checkpoint.bin\n");
        JsonNode then = read(fixture.resolve("summary.json"));

        if (name.equals("steady-gas")) {
            // This depends on MUSCL's stencils, which are no part of a checkpoint.
            ((ObjectNode) then.requiredAt("/errors/density")).remove("l2_pointwise");
        }

        ResumeCases.runWell(fixture.resolve("case.toml"), out, "--resume");

        JsonNode now = read(out.resolve("summary.json"));
        assertThat(now.get("resumed_at_step")).isEqualTo(then.get("steps"));
        for (String key : List.of("time", "steps", "retries", "repairs", "errors", "budget", "forces", "residual")) {
            assertHas(now.path(key), then.path(key), key);
        }

        ResumeCases.runWell(fixture.resolve("case.toml"), out, "--resume time.steps=15 time.end=100");

        now = read(out.resolve("summary.json"));
        assertThat(now.get("steps").asInt()).isEqualTo(15);
        if (name.equals("river-dg")) {
            assertThat(now.requiredAt("/energy/since")).isEqualTo(then.get("time"));
        }
        if (then.get("mass_error").isNumber()) {
            assertThat(now.get("mass_error").asDouble()).isLessThan(1e-14);
        }
    }

    /** Every number that was there then is there now. Under DG the errors show that each cell has its polynomial again. */
    private static void assertHas(JsonNode now, JsonNode then, String key) {
        if (then.isNumber()) {
            assertThat(now.asDouble(Double.NaN)).as(key).isCloseTo(then.asDouble(), within(1e-12));
        }
        then.fieldNames().forEachRemaining(name -> assertHas(now.path(name), then.get(name), key + "." + name));
    }

    private static JsonNode read(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }
}
