package io.polyflux.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaMistakesTest {
    private final Definitions definitions = new Definitions();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + sqr(x)  | unknown function "sqr" at column 5 | did you mean "sqrt"?
            2 * PI      | unknown name "PI" at column 5      | did you mean "pi"?
            x + z       | unknown name "z" at column 5       | choose from x, y, t, pi
            sin x       | column 1                           | write sin(...)
            x(1 + y)    | column 1                           | write x * (...)
            2x          | column 2                           | expected an operator but found "x"
            (x + 1      | column 7                           | or ")" but found the end
            x *         | column 4                           | expected a number
            ''          | column 1                           | expected a number
            1,5         | column 2                           | decimals are written with a point
            x**2        | column 2                           | write ^
            x = 1       | column 3                           | write ==
            0 < x < 1   | column 7                           | write a < b and b < c
            if(x, 1)    | column 1                           | if takes 3 arguments but has 2
            sin(x, y)   | column 1                           | sin takes 1 argument but has 2
            min(x)      | column 1                           | min takes 2 or more arguments
            """)
    void namesThePlaceAndTheCause(String text, String place, String cause) {
        assertRefused(text, place, cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "pi", "and", "2a", "a-b", ""})
    void refusesADefinitionThatCouldNotBeNamed(String name) {
        assertThatThrownBy(() -> definitions.define(name, Formula.constant(1))).isInstanceOf(FormulaException.class);
    }

    @Test
    void refusesWhatWouldExhaustTheStack() {
        for (String opening : new String[] {"(", "-", "not ", "x^", "sin("}) {
            assertRefused(opening.repeat(20_000) + "x", "nested more than 200 deep");
        }
        assertRefused("x+".repeat(20_000) + "x", "chains more than 2000 operations");
        assertRefused(" ".repeat(Parser.MAX_LENGTH) + "x", "the limit is 100000");
    }

    @Test
    void acceptsWhatIsJustWithinTheLimits() {
        int nesting = Parser.MAX_NESTING - 1;
        assertThat(definitions
                        .parse("abs(".repeat(nesting) + "x" + ")".repeat(nesting))
                        .at(-1, 0, 0))
                .isOne();
        assertThat(definitions.parse("x+".repeat(Parser.MAX_DEPTH - 1) + "x").at(1, 0, 0))
                .isEqualTo(Parser.MAX_DEPTH);
    }

    @Property(tries = 3000, seed = "1")
    void aDamagedFormulaHasAValueOrALocatedMistake(@ForAll Random random) {
        StringBuilder text = new StringBuilder("if(x <= 1.5e0 and not y > 2, -max(x, y, t)^2, erf(pi / t))");
        String alphabet = "()+-*/^,.<>=!e019 xt\u00e9\ud83d\n";
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            int letter = random.nextInt(alphabet.length());
            text.replace(at, at + random.nextInt(3), alphabet.substring(letter, letter + random.nextInt(2)));
        }
        try {
            definitions.parse(text.toString()).at(1, 2, 3);
        } catch (FormulaException mistake) {
            assertThat(mistake).hasMessageContaining(" at column ");
        }
    }

    private void assertRefused(String text, String... parts) {
        assertThatThrownBy(() -> definitions.parse(text))
                .isInstanceOf(FormulaException.class)
                .hasMessageContainingAll(parts);
    }
}
