package io.polyflux;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands of each tutorial as they stand on its page, through the real launcher, in a scratch copy. */
@Tag("validation")
@Timeout(600)
class TutorialsTest {
    private static final List<String> SHIPPED = List.of("polyflux", "config", "cases", "meshes", "examples");
    private static final Pattern SHELL = Pattern.compile("(?ms)^```sh\\R(.*?)^```");
    private static final Pattern TOML = Pattern.compile("(?ms)^```toml\\R(.*?)^```");
    private static final Pattern RESULT_FILE = Pattern.compile("([\\w-]+\\.out/[\\w./-]*\\w)");

    @TempDir
    Path copy;

    static List<Path> tutorials() throws IOException {
        return filesIn(Path.of("docs"), "-tutorial.md");
    }

    @ParameterizedTest
    @MethodSource("tutorials")
    void theCommandsSucceedAndLeaveWhatThePageShows(Path tutorial) throws IOException {
        String page = Files.readString(tutorial);
        install();

        run(linesOf(SHELL, page).filter(line -> !line.startsWith("mvn ")).collect(joining("\n")));

        assertThat(linesOf(RESULT_FILE, page).map(copy::resolve))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(file).isNotEmptyFile());
        List<String> shown = linesOf(TOML, page).toList();
        List<List<String>> cases = new ArrayList<>();
        for (Path file : filesIn(copy, ".toml")) {
            cases.add(Files.readAllLines(file));
        }
        assertThat(cases.stream().anyMatch(lines -> lines.containsAll(shown)))
                .as("one case has all the TOML of %s", tutorial)
                .isTrue();
    }

    private static Stream<String> linesOf(Pattern pattern, String page) {
        return pattern.matcher(page).results().flatMap(match -> match.group(1).lines());
    }

    private static List<Path> filesIn(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    /** Without a pom the launcher builds nothing, and takes the jar beside it. The pages name that of a clone. */
    private void install() throws IOException {
        for (String name : SHIPPED) {
            for (Path file : filesIn(Path.of(name), "")) {
                Files.createDirectories(copy.resolve(file).getParent());
                Files.copy(file, copy.resolve(file), COPY_ATTRIBUTES);
            }
        }
        Path jar = copy.resolve("polyflux.jar");
        new JarOutputStream(Files.newOutputStream(jar), pointingAtTheseClasses()).close();
        Files.copy(jar, Files.createDirectory(copy.resolve("target")).resolve("polyflux.jar"));
    }

    private static Manifest pointingAtTheseClasses() {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(joining(" "));
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPath);
        return manifest;
    }

    private void run(String commands) throws IOException {
        String script = "cd \"$1\"\nexport JAVA_HOME=\"$2\" PATH=\"$2/bin:$PATH\"\n" + commands;
        String java = System.getProperty("java.home");
        Tools.run(copy, List.of("bash", "-exo", "pipefail", "-c", script, "tutorial", copy.toString(), java));
    }
}
