package io.polyflux.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.polyflux.cli.Invocation;
import io.polyflux.simulation.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The result does not depend on how the files were saved, nor on the locale. */
class SavedFilesTest {
    private static final int DIALECTS = Integer.getInteger("polyflux.fuzz", 40);

    @TempDir
    Path folder;

    @Test
    @Timeout(600)
    void everyDialectGivesTheSameBits() {
        double[] expected = depths(DataSamples.write(folder, Dialect.PLAIN));
        Random random = new Random(1);
        for (int trial = 0; trial < DIALECTS; trial++) {
            Dialect dialect = Dialect.any(random);
            assertThat(dialect)
                    .satisfies(each ->
                            assertThat(depths(DataSamples.write(folder, each))).isEqualTo(expected));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theLocaleChangesNothing(String language) throws IOException {
        Dialect shouting = new Dialect(Dialect.PLAIN.charset(), false, "\r\n", ";", true, false, true, false, "");
        Path file = DataSamples.write(folder.resolve("my data"), shouting);
        List<String> expected = results(file, Locale.ROOT);
        assertThat(results(file, Locale.forLanguageTag(language))).isEqualTo(expected);
    }

    @Test
    void aPathMayHaveTheBackslashesOfWindows() {
        Path file = DataSamples.write(folder, Dialect.PLAIN);
        DataSamples.write(folder.resolve("sub"), Dialect.PLAIN);
        double[] expected = depths(file);
        SampleCases.write(file, DataSamples.CASE.replace("\"terrain.asc\"", "'sub\\terrain.asc'"));
        assertThat(depths(file)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            terrain.asc    | terrian.asc      | did you mean "terrain.asc"?
            island.csv     | iland.csv        | did you mean "island.csv"?
            flow.csv       | .                | is a folder
            end = 0.5      | end =\u00A00.5   | replace the special space
            "wall"         | \u201Cwall\u201D | not those of a word processor
            """)
    void aSlipOfTheEditorIsNamed(String right, String wrong, String advice) {
        Path file = SampleCases.write(DataSamples.write(folder, Dialect.PLAIN), DataSamples.CASE.replace(right, wrong));
        assertThatThrownBy(() -> depths(file)).hasMessageContaining(advice);
    }

    private List<String> results(Path file, Locale locale) throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(locale);
        try {
            Path out = folder.resolve("out");
            Invocation run = Invocation.of("run", file, "--out", out, "--overwrite", "--quiet");
            assertThat(run.status()).as(run.err()).isZero();
            return List.of(
                    Invocation.of("check", file).out(),
                    Files.readString(out.resolve("gauges.csv")),
                    Files.readString(out.resolve("budget.csv")),
                    Files.readString(out.resolve("solution.pvd")));
        } finally {
            Locale.setDefault(before);
        }
    }

    private static double[] depths(Path file) {
        Case setup = new CaseFile(file, List.of()).read();
        assertThat(setup.gauges()).extracting(Gauge::name).containsExactly("Brücke");
        try (Simulation simulation = new Simulation(setup.problem(), setup.numerics(), 1)) {
            simulation.advanceTo(setup.schedule().end());
            return IntStream.range(0, simulation.mesh().cellCount())
                    .mapToDouble(cell -> simulation.valueAt("depth", cell))
                    .toArray();
        }
    }
}
