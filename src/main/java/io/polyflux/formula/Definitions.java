package io.polyflux.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** The names that formulas may use: x, y, t, pi, and the user's own, each of which may use earlier ones. */
public final class Definitions {
    static final int MAX_DEFINITIONS = 10_000;

    private final Map<String, Term> names = new LinkedHashMap<>();

    /** The definitions that are not constant, by slot. */
    private final List<Term> slots = new ArrayList<>();

    public Definitions() {
        names.put("x", Term.Variable.X);
        names.put("y", Term.Variable.Y);
        names.put("t", Term.Variable.T);
        names.put("pi", new Term.Constant(Math.PI));
    }

    /** Parses a formula, or throws a {@link FormulaException}. */
    public Formula parse(String text) {
        return new Formula(Parser.parse(text, names), slots);
    }

    /** Parses a function of one variable, which may use constants but not x, y or t. */
    public DoubleUnaryOperator parseFunction(String text, String variable) {
        Formula ofPlace = parse(text, variable, Term.Variable.X);
        if (ofPlace.dependsOnTime() || parse(text, variable, Term.Variable.T).dependsOnPlace()) {
            throw new FormulaException("may depend on " + variable + " alone, not on x, y or t");
        }
        return value -> ofPlace.at(value, 0, 0);
    }

    private Formula parse(String text, String variable, Term meaning) {
        Map<String, Term> scope = new LinkedHashMap<>(names);
        scope.put(variable, meaning);
        return new Formula(Parser.parse(text, scope), slots);
    }

    /** Names a formula that was parsed here, or throws a {@link FormulaException} if the name cannot be used. */
    public void define(String name, Formula formula) {
        if (!Lexer.NAME.matcher(name).matches()) {
            throw new FormulaException("a name has only letters, digits and _, and does not start with a digit");
        }
        if (names.containsKey(name) || Lexer.isKeyword(name)) {
            throw new FormulaException("\"" + name + "\" already has a meaning in formulas; choose another name");
        }
        if (slots.size() == MAX_DEFINITIONS) {
            throw new FormulaException("there are more than " + MAX_DEFINITIONS + " definitions");
        }
        if (formula.isConstant()) {
            names.put(name, formula.term());
        } else {
            names.put(name, new Term.Defined(slots.size()));
            slots.add(formula.term());
        }
    }
}
