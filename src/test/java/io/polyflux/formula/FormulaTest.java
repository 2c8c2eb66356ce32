package io.polyflux.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    private final Definitions definitions = new Definitions();

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x + y * t;                       13
            x - y - t;                       -4
            12 / x / y;                      2
            -x^2;                            -9
            y^x^2;                           512
            y^-1;                            0.5
            x^3 + x^4 + 4^0.5 + pow(y, 5);   142
            - -x * +y;                       6
            1.5e1 + .5 + 2. + 1E-1;          17.6
            (x < 3) + (x <= 3) + (x != 3);   1
            (x > 3) + (x >= 3) + (x == 3);   2
            x > 0 or y > 9 and t > 9;        1
            not x < 0 and y;                 1
            not 1 or 0;                      0
            if(x < y, 1, if(t > y, 2, 3));   2
            min(t, x, y) + max(x, t);        7
            mod(-1, x) + 10 * mod(7, x);     12
            hypot(x, 4) * sign(-y);          -5
            atan2(y, -y) / pi;               0.75
            floor(-2.5) + 10 * ceil(2.5);    27
            round(2.5) + 10 * round(-0.5);   -7
            abs(-x) * sqrt(4) * cbrt(-8);    -12
            log(exp(x)) + log10(100);        5
            sin(pi / 6) + cos(pi) + tan(pi / 4);           0.5
            (asin(1) + acos(-1) + atan(1)) / pi;           1.75
            sinh(log(y)) + 10 * cosh(log(y));              13.25
            tanh(log(y)) + 10 * sech(log(y));              8.6
            """)
    void evaluates(String text, double expected) {
        assertThat(definitions.parse(text).at(3, 2, 5)).isCloseTo(expected, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(strings = {"if(x > 0, log(x), 0)", "x > 0 and log(x) > 1", "not (x < 0 or sqrt(x) > 1)"})
    void aBranchNotTakenCannotSpoilTheValue(String text) {
        assertThat(definitions.parse(text).at(-1, 0, 0)).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"if(sqrt(x) < 1, 1, 2)", "not log(x)", "1 and log(x)", "max(0, log(x))", "erf(log(x))"})
    void anUndefinedValueIsNotHidden(String text) {
        assertThat(definitions.parse(text).at(-1, 0, 0)).isNaN();
    }

    @Test
    void theErrorFunctionMatchesCommonsMath() {
        for (double x = -7; x < 12; x += 0.013) {
            assertThat(definitions.parse("erf(x)").at(x, 0, 0)).isCloseTo(Erf.erf(x), within(5e-15));
            assertThat(definitions.parse("erfc(x)").at(x, 0, 0)).isCloseTo(Erf.erfc(x), withinPercentage(1e-11));
        }
    }

    @Test
    void powersMatchTheLibrarysOverTheWholeRange() {
        Formula power = definitions.parse("x^y");
        for (double base = 1e-15; base < 1e15; base *= 1.37) {
            for (double exponent = -18; exponent < 18; exponent += 0.35) {
                assertThat(power.at(base, exponent, 0)).isCloseTo(Math.pow(base, exponent), withinPercentage(5e-13));
            }
        }
        assertThat(power.at(-10, 5, 0)).isEqualTo(-1e5);
        assertThat(power.at(0, 1.4, 0)).isZero();
        assertThat(power.at(-1, 1.4, 0)).isNaN();
    }

    @Test
    void theReferenceNamesEveryFunction() throws IOException {
        String page = Files.readString(Path.of("docs/case-file.md"));
        assertThat(Functions.names())
                .isNotEmpty()
                .allSatisfy(name -> assertThat(page).containsPattern("`" + name + "[`(]"));
    }

    @Test
    void foldsConstantsThroughDefinitionsAndChoices() {
        define("period", "2 * pi");
        assertThat(definitions.parse("if(period > 6, cos(period), x)").isConstant())
                .isTrue();
        assertThat(definitions.parse("period * x").isConstant()).isFalse();
    }

    @Test
    void seesTimeThroughDefinitions() {
        define("shift", "2 * t");
        define("moved", "x - shift");
        define("still", "x + y");
        assertThat(definitions.parse("moved").dependsOnTime()).isTrue();
        assertThat(definitions.parse("still").dependsOnTime()).isFalse();
    }

    @Test
    @Timeout(value = 10, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void evaluatesEachDefinitionOnce() {
        define("d0", "x");
        for (int i = 1; i <= 1000; i++) {
            define("d" + i, "d" + (i - 1) + " + d" + (i - 1));
        }
        assertThat(definitions.parse("d1000").at(1, 0, 0)).isEqualTo(0x1p1000);
    }

    @Test
    void threadsDoNotShareDefinitionValues() {
        define("twice", "2 * x");
        define("wave", "sin(twice)");
        Formula formula = definitions.parse("twice + 0 * wave");
        assertThat(IntStream.range(0, 300_000).parallel().filter(i -> formula.at(i, 0, 0) != 2.0 * i))
                .isEmpty();
    }

    @Test
    void allocatesNothing() {
        define("r", "hypot(x, y)");
        Formula formula = definitions.parse("if(r < 9, exp(-r^2), erf(t) * r^1.4) + tanh(r)");
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        formula.at(10, 0, 1);
        int points = 100_000;
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < points; i++) {
            formula.at(i % 20, 1, 1);
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(points);
    }

    private void define(String name, String text) {
        definitions.define(name, definitions.parse(text));
    }
}
