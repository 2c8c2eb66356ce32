package io.polyflux.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.polyflux.mesh.MeshSummary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One pond in every text format, saved in the ways that editors, spreadsheets and Fortran programs save text. */
class SavedMeshesTest {
    private static final List<String> FORMATS = List.of("su2", "2dm", "14", "ele", "off", "vtk", "vtp", "msh");
    /** Between two numbers. */
    private static final String GAP = "(?<=\\d) (?=[-\\d])";

    @TempDir
    Path folder;

    static Stream<Named<Function<String, byte[]>>> ways() {
        return Stream.of(
                text("BOM", text -> "\uFEFF" + text),
                Named.of("UTF-16", text -> text.getBytes(StandardCharsets.UTF_16)),
                Named.of("UTF-16 without a BOM", text -> text.getBytes(StandardCharsets.UTF_16LE)),
                Named.of("Latin-1", text -> ("Étang d'été\n" + text).getBytes(StandardCharsets.ISO_8859_1)),
                text("CRLF", text -> text.replace("\n", "\r\n")),
                text("CR", text -> text.replace("\n", "\r")),
                text("tabs", text -> text.replace(" ", "\t")),
                text("capitals", text -> text.toUpperCase(Locale.ROOT).replace("INLET", "inlet")),
                text("small letters", text -> text.toLowerCase(Locale.ROOT)),
                text("blank rows and indents", text -> "\n" + text.replace("\n", " \n\n  ")),
                text("no last line end", String::strip),
                text("a title", text -> "Harbour, 2 m grid\n2024 survey\n\n" + text),
                text("decimal commas", SavedMeshesTest::withDecimalCommas),
                text("semicolons", text -> withDecimalCommas(text).replaceAll(GAP, ";")),
                text("padded rows", text -> text.replaceAll("(?m)(?<=^[-\\d].{0,80})$", ";;\n;;;")),
                text(
                        "Fortran exponents",
                        text -> text.replaceAll("(?<=\\s)(-?)(\\d)\\.(\\d+)(?=\\s)", "$10.$2$3D+01")));
    }

    private static Named<Function<String, byte[]>> text(String name, UnaryOperator<String> change) {
        return Named.of(name, text -> change.apply(text).getBytes(StandardCharsets.UTF_8));
    }

    private static String withDecimalCommas(String text) {
        return text.replaceAll("(?<=\\d)\\.(?=\\d)", ",");
    }

    @ParameterizedTest
    @MethodSource("ways")
    void everyFormatGivesTheSameMesh(Function<String, byte[]> way) throws IOException {
        for (String format : FORMATS) {
            assertThat(saved(format, way)).as(format).isEqualTo(saved(format, String::getBytes));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"su2", "2dm", "14", "ele", "off", "vtk", "msh"})
    void commasMayPartFields(String format) throws IOException {
        for (String comma : List.of(",", ", ")) {
            assertThat(saved(format, text -> text.replaceAll(GAP, comma).getBytes(StandardCharsets.UTF_8)))
                    .isEqualTo(saved(format, String::getBytes));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "tr"})
    void theLocaleDoesNotMatter(String language) throws IOException {
        Locale usual = Locale.getDefault();
        for (String format : FORMATS) {
            MeshSummary plain = saved(format, String::getBytes);
            Locale.setDefault(Locale.forLanguageTag(language));
            try {
                assertThat(saved(format, text -> text.toLowerCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8)))
                        .isEqualTo(plain);
            } finally {
                Locale.setDefault(usual);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "su2, inlet, 0",
        "2dm, inlet, -0.75",
        "14, open1, -0.75",
        "ele, 7, 0",
        "vtk, inlet, -0.75",
        "vtp, inlet, -0.75"
    })
    void namesAndBedLevelsAreKept(String format, String inlet, double lowest) throws IOException {
        MeshSummary pond = saved(format, String::getBytes);

        assertThat(pond.area()).isEqualTo(7.5);
        assertThat(pond.boundaries()).containsEntry(inlet, 1);
        assertThat(pond.minZ()).isEqualTo(lowest);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,002.5", "1.002,5", "2,500"})
    void aCommaThatMayPartThousandsIsRefused(String number) {
        assertThatThrownBy(() -> Samples.parse(Samples.text("pond.2dm").replace("ND 2 2.5", "ND 2 " + number)))
                .hasMessageStartingWith("sample.msh:8: the comma in \"" + number + "\" may part thousands");
    }

    /** Under an extension that says nothing, or that is wrong. */
    private MeshSummary saved(String format, Function<String, byte[]> way) throws IOException {
        boolean triangle = format.equals("ele");
        for (String partner : triangle ? List.of("node", "poly") : List.<String>of()) {
            Files.write(folder.resolve("my pond." + partner), way.apply(Samples.text("pond." + partner)));
        }
        Path file = folder.resolve(triangle ? "my pond.txt" : "my pond.gr3");
        return MeshSummary.of(MeshFiles.read(Files.write(file, way.apply(Samples.text("pond." + format)))));
    }
}
