package io.polyflux.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {

    private static double real(String text) {
        return Decimals.real(text.getBytes(StandardCharsets.US_ASCII), 0, text.length());
    }

    @Property(tries = 5000, seed = "4")
    void roundsAsTheJdkDoes(
            @ForAll long digits,
            @ForAll @IntRange(max = 30) int shift,
            @ForAll @IntRange(min = -30, max = 30) int scale) {
        BigDecimal number = BigDecimal.valueOf(digits >> shift, scale);
        for (String text : List.of(number.toString(), number.toPlainString())) {
            assertThat(real(text)).isEqualTo(Double.parseDouble(text));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1.5D+02, 150",
        "+.5, 0.5",
        "5., 5",
        "1d-400, 0",
        "9007199254740993, 9007199254740992",
        "0.30000000000000004D0, 0.30000000000000004",
        "-Inf, -Infinity"
    })
    void readsUnusualSpellings(String text, double value) {
        assertThat(real(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", ".", "1e", "1e+", "1.2.3", "1,5", "0x1p3", "1f", "1d", "e5", "--1"})
    void refusesWhatIsNotANumber(String text) {
        assertThatThrownBy(() -> real(text)).isInstanceOf(NumberFormatException.class);
    }

    @Test
    void refusesAnIntegerThatWouldWrapRound() {
        byte[] text = "18446744073709551617".getBytes(StandardCharsets.US_ASCII);

        assertThatThrownBy(() -> Decimals.integer(text, 0, text.length)).isInstanceOf(NumberFormatException.class);
    }
}
