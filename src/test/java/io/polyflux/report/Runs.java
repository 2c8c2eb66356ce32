package io.polyflux.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Small runs to draw. */
final class Runs {
    static final String GAUGE = "<b>&\"";

    /** A dam breaks beside a beach that rises to the east. */
    static final String BEACH = """
            mesh.rectangle = { x = [0, 8], y = [0, 4], cells = [16, 8], shape = "quads" }
            equations = { system = "shallow-water", bed = "max(0, x - 5)" }
            initial.surface = "if(x < 2, 1.5, 1)"
            boundary.default.type = "wall"
            time.end = 0.5
            output.every = 0.25
            gauge = [{ name = '<b>&"', x = 3.1, y = 0.3 }]
            line = [{ name = '../<b>, "mid"', from = [-1, 2.1], to = [8, 2.1], points = 10 }]
            """;

    /** A steady state that is quadratic in x and y. */
    static final String BOWL = """
            mesh.rectangle = { x = [500000, 500002], y = [0, 1], cells = [4, 2], shape = "triangles" }
            define.bowl = "(x - 500000)^2 / 8 + y / 2"
            equations = { system = "advection", u = 0, v = 0 }
            initial.q = "bowl"
            boundary.default.type = "wall"
            scheme = { method = "dg", order = 4, limiter = "none" }
            time.steps = 1
            output.detail = "polynomial"
            exact.q = "bowl"
            """;

    private Runs() {}

    /** Runs a case, with overrides, and returns its output folder. */
    static Path of(Path scratch, String text, String... settings) throws IOException {
        Path out = scratch.resolve("run.out");
        Path file = Files.writeString(scratch.resolve("run.toml"), text);
        succeed(Stream.concat(
                        Stream.of("run", file, "--out", out, "--quiet"),
                        Stream.of(settings).map(setting -> "--set=" + setting))
                .toArray());
        return out;
    }

    static Invocation succeed(Object... arguments) {
        Invocation done = Invocation.of(arguments);
        assertThat(done.status()).as(done.err()).isZero();
        return done;
    }
}
