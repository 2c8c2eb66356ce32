package io.polyflux.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgressTest {
    private final StringWriter err = new StringWriter();

    @Test
    void aSlowStartDoesNotSpoilTheTimeLeft() {
        TimeLeft timeLeft = new TimeLeft(0);
        double left = Double.NaN;
        for (int second = 1; second <= 12; second++) {
            left = timeLeft.estimate(second, Math.max(0, second - 2) / 100.0);
        }
        assertThat(left).isCloseTo(90, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 80, 200})
    void theBarFitsItsLineAndClearsIt(int columns) {
        BarDisplay bar = new BarDisplay(new PrintWriter(err), columns);
        bar.show(0.5, "1:02:03 left, t = 1234.56, step 1234567");
        bar.close();
        assertThat(err.toString())
                .contains(" 50% ", "1:02:03 left")
                .doesNotContain("\n")
                .endsWith("\r\u001b[K");
        assertThat(err.toString().replace("\u001b[K", "").lines()).allMatch(line -> line.length() < columns);
    }

    @Test
    void aLogGetsPlainLines() {
        Progress.displayOn(new PrintWriter(err)).show(0.257, Words.clock(3723.4) + " left");
        assertThat(err).hasToString("25%, 1:02:03 left" + System.lineSeparator());
    }
}
