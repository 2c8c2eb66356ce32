package io.polyflux.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.casefile.Case;
import io.polyflux.casefile.CaseFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Sound runs that come near to fooling the watch. Their meshes are coarse, so that much happens between its looks. */
class WatchSilenceTest {
    static Stream<Arguments> runs() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/ordinary"))) {
            return files
                    .sorted()
                    .flatMap(file -> Stream.of("first-order", "muscl", "weno", "cweno", "dg")
                            .map(method -> Arguments.of(file, method)))
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("runs")
    void anOrdinaryRunGivesNoWarning(Path file, String method) {
        Case setup = new CaseFile(file, List.of("scheme.method=" + method)).read();
        try (Simulation simulation = new Simulation(setup.problem(), setup.numerics(), 1)) {
            while (!setup.schedule().isOver(simulation)) {
                simulation.step(setup.schedule().end());
                // A run may end at any step.
                assertThat(simulation.watch().orElseThrow().warnings()).isEmpty();
            }
        }
    }
}
