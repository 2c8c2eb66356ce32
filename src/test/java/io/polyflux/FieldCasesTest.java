package io.polyflux;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Short versions of the cases in {@code validation/field}, held by their own scripts to the full runs' targets. */
@Tag("validation")
class FieldCasesTest {
    private static final Path CASES = Path.of("validation/field");

    private final Path data =
            Path.of(System.getProperty("polyflux.shared"), "data").toAbsolutePath();

    @TempDir
    Path folder;

    @Test
    void monaiOnACoarseMesh() throws IOException {
        String geometry = CASES.resolve("monai.geo").toString();
        Tools.run(folder, List.of("gmsh", "-2", "-clscale", "3", geometry, "-o", folder + "/monai.msh"));
        assertThat(compare("monai")).contains("target met");
    }

    @Test
    void malpassetToItsSecondGauge() throws IOException {
        assertThat(compare("malpasset", "time.end=125")).contains("2 gauges", "target met");
    }

    @Test
    void merewetherOnACoarseMesh() throws IOException {
        assertThat(compare("merewether", "mesh.rectangle.cells=[76, 98]", "time.end=600"))
                .contains("target met");
    }

    private String compare(String name, String... overrides) throws IOException {
        String text = Files.readString(CASES.resolve(name + ".toml")).replace("\"data/", "\"" + data + "/");
        Path file = Files.writeString(folder.resolve(name + ".toml"), text);
        Path out = folder.resolve("out");
        List<Object> arguments = new ArrayList<>(List.of("run", file, "--quiet", "--out", out));
        for (String override : overrides) {
            arguments.addAll(List.of("--set", override));
        }
        Invocation run = Invocation.of(arguments.toArray());
        assertThat(run.status()).as(run.err()).isZero();
        String script = CASES.resolve(name + ".py").toString();
        return Tools.run(
                folder, List.of(Tools.PYTHON, script, data.resolve(name).toString(), out.toString()));
    }
}
