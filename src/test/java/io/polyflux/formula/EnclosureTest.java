package io.polyflux.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EnclosureTest {
    @Test
    void everyOperationStaysWithinItsBounds() {
        List<String> formulas = new ArrayList<>(List.of("if(a > 0 and t < 1, a, -t)", "not floor(t)", "t^2", "t^-3"));
        for (String name : Functions.names()) {
            if (Functions.expectedArguments(name).startsWith("1")) {
                formulas.add(name + "(a)");
            } else if (!name.equals("if")) {
                formulas.addAll(List.of(name + "(a, t)", name + "(t, 1.5)", name + "(-2, a)"));
            }
        }
        for (String operator : List.of("<", "<=", ">", ">=", "==", "!=", "+", "-", "*", "/")) {
            formulas.addAll(List.of("a " + operator + " t", "round(t) " + operator + " 1"));
        }
        Definitions names = new Definitions();
        names.define("a", names.parse("x - 2 * t"));
        Random random = new Random(1);
        for (String text : formulas) {
            for (int draw = 0; draw < 200; draw++) {
                double from = 8 * random.nextDouble() - 4;
                assertEnclosed(text, names.parse(text), from, from + 4 * Math.pow(random.nextDouble(), 3));
            }
        }
    }

    private static void assertEnclosed(String text, Formula formula, double from, double to) {
        Interval bounds = new Interval();
        formula.newEnclosure().over(0.7, 0, from, to, bounds);
        for (int k = 1; k < 20; k++) {
            double value = formula.at(0.7, 0, from + (to - from) * k / 20);
            double slack = 1e-12 * Math.abs(value);
            assertThat(value < bounds.low() - slack || value > bounds.high() + slack)
                    .as("%s from %s to %s", text, from, to)
                    .isFalse();
        }
    }

    @Test
    void aPulseShowsInItsBoundsAndOnlyThere() {
        Enclosure pulse =
                new Definitions().parse("if(t > 5 and t < 5.001, 3, 1)").newEnclosure();
        Interval bounds = new Interval();
        pulse.over(0, 0, 0, 1e6, bounds);
        assertThat(List.of(bounds.low(), bounds.high())).containsExactly(1.0, 3.0);
        pulse.over(0, 0, 6, 1e6, bounds);
        assertThat(List.of(bounds.low(), bounds.high())).containsExactly(1.0, 1.0);
    }
}
