package io.polyflux.casefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.error.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaseFuzzTest {
    private static final int TRIES = Integer.getInteger("polyflux.fuzz", 1500);
    private static final List<String> VALUES = List.of(
            "0",
            "-1",
            "inf",
            "1e999",
            "99999999999999999999",
            "true",
            "1979-05-27",
            "1979-13-27T25:00:00Z",
            "''",
            "'t'",
            "\"\\u0000\"",
            "\"\\UFFFFFFFF\"",
            "[]",
            "[[]]",
            "[1, 'a']",
            "[{}]",
            "{}",
            "{ mesh = 1 }",
            "\"\"\"");

    private final Random random = new Random(1);

    @Test
    void aDamagedCaseIsValidOrHasLocatedMistakes(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("case.toml");
        int accepted = 0;
        for (int i = 0; i < TRIES; i++) {
            String text = damage(random.nextBoolean() ? SampleCases.WATER : SampleCases.GAS);
            text = random.nextBoolean() ? text : damage(text);
            Files.writeString(file, text, ISO_8859_1);
            String resolved;
            try {
                resolved = new CaseFile(file, List.of()).read().resolved();
            } catch (InputException mistakes) {
                assertThat(mistakes.getMessage()).as(text).matches("(?s).*case\\.toml:[0-9]+: .+");
                continue;
            } catch (RuntimeException | AssertionError crash) {
                throw new AssertionError(text, crash);
            }
            assertThat(SampleCases.read(folder, resolved).resolved()).as(text).isEqualTo(resolved);
            accepted++;
        }
        assertThat(accepted).isBetween(TRIES / 50, TRIES / 2);
    }

    private String damage(String text) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        int at = random.nextInt(lines.size());
        String line = lines.get(at);
        int column = random.nextInt(line.length() + 1);
        String rest = line.substring(Math.min(line.length(), column + 1));
        switch (random.nextInt(7)) {
            case 0 -> lines.remove(at);
            case 1 -> Collections.swap(lines, at, random.nextInt(lines.size()));
            case 2 -> lines.add(random.nextInt(lines.size()), line);
            case 3 -> lines.set(at, line.substring(0, column) + (char) random.nextInt(256) + rest);
            case 4 -> lines.set(at, line.substring(0, column) + "[]{}\"'=.,\\".charAt(random.nextInt(10)) + rest);
            case 5 ->
                lines.set(at, line.substring(0, line.indexOf('=') + 1) + VALUES.get(random.nextInt(VALUES.size())));
            default -> {
                return text.substring(0, random.nextInt(text.length() + 1));
            }
        }
        return String.join("\n", lines);
    }
}
