package io.polyflux.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.polyflux.casefile.CaseFile;
import io.polyflux.casefile.Gauge;
import io.polyflux.casefile.SampleCases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Names that mean something to a spreadsheet, a browser or a parser come back as they went in. */
class UsersTextTest {
    private static final List<String> NAMES = List.of("=1+1", " @sum", "<b>&\"", "a,b;\\c", "../\u00FC\uD83C\uDF0A");

    @Test
    void namesStayTextInJsonTomlAndCsv(@TempDir Path folder) throws IOException {
        StringBuilder text = new StringBuilder(SampleCases.WATER.replaceFirst("(?s)\\[\\[gauge.*", ""));
        for (String name : NAMES) {
            text.append("[[gauge]]\nx = 1\ny = 1\nname = '" + name + "'\n");
            text.append("[[inflow]]\nx = 1\ny = 1\nradius = 0\ndischarge = 0.01\nname = '" + name + "'\n");
        }
        Path out = folder.resolve("out");
        Invocation run =
                Invocation.of("run", SampleCases.write(folder.resolve("a.toml"), text.toString()), "--out", out);
        assertThat(run.status()).as(run.err()).isZero();

        JsonNode summary =
                new ObjectMapper().readTree(out.resolve("summary.json").toFile());
        assertThat(summary.at("/budget/inflows").properties())
                .map(Map.Entry::getKey)
                .isEqualTo(NAMES);
        assertThat(new CaseFile(out.resolve("case.toml"), List.of()).read().gauges())
                .map(Gauge::name)
                .isEqualTo(NAMES);
        assertThat(Files.readAllLines(out.resolve("gauges.csv")).get(0))
                .contains(",'=1+1.u,", ",' @sum.u,", ",\"<b>&\"\".u\",", ",\"a,b;\\c.u\",", "," + NAMES.get(4) + ".u,");
    }
}
