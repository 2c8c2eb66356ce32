package io.polyflux.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.polyflux.error.InputException;
import io.polyflux.mesh.MeshSummary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MeshFilesTest {
    private static final String TEXT = Samples.text("tri-v41").replace("inlet", "entrée");
    private static final MeshSummary PLAIN = MeshSummary.of(Samples.parse(TEXT));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "UTF-32BE, false",
        "ISO-8859-1, false"
    })
    void readsAnyEncodingUnderAnyName(String charset, boolean bom) throws IOException {
        Path file = Files.write(folder.resolve("my mesh.txt"), ((bom ? "\uFEFF" : "") + TEXT).getBytes(charset));

        assertThat(MeshSummary.of(MeshFiles.read(file))).isEqualTo(PLAIN);
        assertThat(PLAIN.boundaries()).containsKey("entrée");
    }

    static Stream<Named<String>> spellings() {
        return Stream.of(
                Named.of("CRLF", TEXT.replace("\n", "\r\n")),
                Named.of("CR", TEXT.replace("\n", "\r")),
                Named.of("tabs", TEXT.replace(" ", "\t")),
                Named.of("blank lines and indents", TEXT.replace("\n", " \n\n  ")),
                Named.of("a title", "Harbour, 2 m grid\n" + TEXT),
                Named.of("capitals", TEXT.replace("Nodes", "NODES").replace("MeshFormat", "MESHFORMAT")),
                Named.of("Fortran exponents", TEXT.replaceAll(" 0\\.(\\d)(\\d+)(?=\\s)", " $1.$2D-01")));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void readsAnySpelling(String text) {
        assertThat(text).isNotEqualTo(TEXT);
        assertThat(MeshSummary.of(Samples.parse(text))).isEqualTo(PLAIN);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''                         | the file is empty",
                "Point(1) = {0, 0, 0};      | geometry script",
                "solid cube                 | STL",
                "(0 \"grid\")               | Fluent",
                "x,y,z                      | not a mesh"
            })
    void saysWhatElseAFileIs(String content, String explanation) {
        assertThatThrownBy(() -> Samples.parse(content))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("sample.msh: ", explanation);
    }

    @Test
    void refusesWhatIsNotAFile() {
        Path missing = folder.resolve("missing.msh");

        assertThatThrownBy(() -> MeshFiles.read(missing)).hasMessage(missing + ": no such file");
        assertThatThrownBy(() -> MeshFiles.read(folder)).hasMessageContaining("directory");
    }
}
