package io.polyflux.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvergeCommandTest {
    private static final String WAVE = """
            [mesh]
            rectangle = { x = [0, 10], y = [0, 10], cells = [16, 4], shape = "quads" }
            periodic = [["left", "right"], ["bottom", "top"]]
            [equations]
            system = "euler"
            [initial]
            density = "2 + sin(pi * x / 5)"
            pressure = 1
            u = 1
            [scheme]
            method = "first-order"
            [time]
            end = 0.2
            [exact]
            density = "2 + sin(pi * (x - t) / 5)"
            """;
    private static final String SQUARE = "meshes/periodic-square.msh";

    @TempDir
    Path folder;

    private Path file;
    private Path csv;

    @BeforeEach
    void writeCase() throws IOException {
        file = Files.writeString(folder.resolve("wave.toml"), WAVE);
        csv = folder.resolve("out/convergence.csv");
    }

    @Test
    void doublesARectangleAndFindsTheSchemesOrder() throws IOException {
        Invocation study = converge();

        assertThat(study.err()).isEmpty();
        assertThat(column("cells")).containsExactly("64", "256", "1024");
        assertThat(column("h")).containsExactly("1.25", "0.625", "0.3125");
        assertThat(column("density.l1_order").get(0)).isEmpty();
        double order = Double.parseDouble(column("density.l1_order").get(2));
        assertThat(order).isCloseTo(1, within(0.1));
        assertThat(study.out().lines())
                .hasSize(5)
                .element(3)
                .asString()
                .contains("density", "1024", String.format(Locale.ROOT, " %.2f ", order));
    }

    @Test
    void agreesWithRun() throws IOException {
        converge("--levels", 2, "--threads", 1);
        Invocation.of("run", file, "--set", "mesh.rectangle.cells=[32, 8]", "--out", csv.getParent());

        double ofRun = new ObjectMapper()
                .readTree(csv.resolveSibling("summary.json").toFile())
                .at("/errors/density/l2")
                .asDouble();
        assertThat(Double.parseDouble(column("density.l2").get(1))).isEqualTo(ofRun);
    }

    @Test
    void aListOfFilesGivesWhatRefiningDoes() throws IOException {
        Path fine = folder.resolve("fine.vtu");
        Invocation.of("mesh", "convert", SQUARE, fine, "--refine", 1);
        assertThat(converge("--set", "mesh.file=" + SQUARE, "--levels", 2, "--dual")
                        .status())
                .isZero();
        List<String> refined = column("density.l1");

        assertThat(converge(SQUARE, fine, "--dual").status()).isZero();
        assertThat(column("density.l1")).hasSize(2).isEqualTo(refined);
        assertThat(Integer.parseInt(column("cells").get(0))).isLessThan(1500);
    }

    @Test
    void keepsEveryEarlierTable() throws IOException {
        Files.createDirectory(csv.getParent());
        Files.writeString(csv, "mine");
        converge("--levels", 2);
        String second = Files.readString(csv);

        assertThat(converge("--levels", 2).err()).contains("convergence.previous-2.csv");
        assertThat(csv.resolveSibling("convergence.previous-1.csv")).hasContent("mine");
        assertThat(csv.resolveSibling("convergence.previous-2.csv")).hasContent(second);
    }

    @Test
    void equallyFineMeshesHaveNoOrder() throws IOException {
        converge(SQUARE, SQUARE);

        assertThat(column("density.l1_order")).containsExactly("", "");
    }

    @ParameterizedTest
    @CsvSource({
        "--set exact={}, the case has none",
        "--set time={steps=5}, needs time.end",
        "--set time.steps=5, remove it",
        "--levels 1, must be from 2",
        "--levels 15, too many cells",
        "--levels 11, JAVA_OPTS",
        SQUARE + ", at least two mesh files",
        SQUARE + " missing.msh, missing.msh: no such file"
    })
    void refusesBeforeAnyRun(String arguments, String message) {
        Invocation study = converge((Object[]) arguments.split(" "));

        assertThat(study.status()).isEqualTo(2);
        assertThat(study.err()).contains(message);
        assertThat(study.out()).isEmpty();
        assertThat(csv.getParent()).doesNotExist();
    }

    private Invocation converge(Object... more) {
        return Invocation.of(
                Stream.concat(Stream.of("converge", file, "--quiet", "--out", csv.getParent()), Stream.of(more))
                        .toArray());
    }

    private List<String> column(String name) throws IOException {
        List<List<String>> rows = Files.readAllLines(csv).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return rows.stream()
                .skip(1)
                .map(row -> row.get(rows.get(0).indexOf(name)))
                .toList();
    }
}
