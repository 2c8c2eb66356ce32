package io.polyflux.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.polyflux.cli.Invocation;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the example of the manual as a user would, and runs it as a program and from the command line. */
class ExampleTest {
    private static final Path EXAMPLE = Path.of("examples/own-system");

    @TempDir
    static Path classes;

    @BeforeAll
    static void compile() {
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-proc:none",
                        "-Xlint:all,-path",
                        "-Werror",
                        "-cp",
                        HyperbolicSystem.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .getPath(),
                        "-d",
                        classes.toString(),
                        EXAMPLE.resolve("example/DraggedWater.java").toString(),
                        EXAMPLE.resolve("example/Channel.java").toString());
        assertThat(status).isZero();
    }

    private static URLClassLoader loader() throws IOException {
        return new URLClassLoader(
                new URL[] {classes.toUri().toURL(), EXAMPLE.toUri().toURL()}, ExampleTest.class.getClassLoader());
    }

    @Test
    void theProgramConvergesAtEachMethodsOrder() throws IOException, ReflectiveOperationException {
        try (URLClassLoader loader = loader()) {
            Method error = loader.loadClass("example.Channel").getDeclaredMethod("error", String.class, int.class);
            error.setAccessible(true);
            for (String method : List.of("muscl", "weno", "dg")) {
                double ratio = (double) error.invoke(null, method, 10) / (double) error.invoke(null, method, 20);
                assertThat(Math.log(ratio) / Math.log(2)).as(method).isGreaterThan(method.equals("muscl") ? 1.7 : 2.7);
            }
        }
    }

    @Test
    void theCommandLineFindsTheSystem(@TempDir Path out) throws IOException {
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        try (URLClassLoader loader = loader()) {
            thread.setContextClassLoader(loader);
            assertThat(Invocation.of("list").out()).contains("dragged-water");
            Invocation run = Invocation.of("run", EXAMPLE.resolve("channel.toml"), "--quiet", "--out", out);
            assertThat(run.status()).as(run.err()).isZero();
        } finally {
            thread.setContextClassLoader(usual);
        }
        JsonNode summary =
                new ObjectMapper().readTree(out.resolve("summary.json").toFile());
        assertThat(summary.requiredAt("/errors/depth/l1").doubleValue()).isLessThan(1e-3);
        assertThat(summary.get("mass_error").isNumber()).isTrue();
        assertThat(summary.get("mass_error").doubleValue()).isLessThan(1e-14);
    }

    @Test
    void theManualShowsTheSystemAsItIs() throws IOException {
        String source = Files.readString(EXAMPLE.resolve("example/DraggedWater.java"));
        assertThat(Files.readString(Path.of("docs/equations-tutorial.md")))
                .contains(source.substring(source.indexOf("/**")));
    }
}
