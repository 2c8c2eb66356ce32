package io.polyflux.formula;

import io.polyflux.formula.Lexer.Kind;
import io.polyflux.formula.Lexer.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Recursive descent, with one method for each level of precedence, loosest first. */
final class Parser {
    static final int MAX_LENGTH = 100_000;
    static final int MAX_NESTING = 200;
    static final int MAX_DEPTH = 2_000;

    private static final Term FALSE = new Term.Constant(0);
    private static final Term TRUE = new Term.Constant(1);
    private static final List<String> FUNCTIONS = Functions.names();
    private static final List<String> COMPARISONS = List.of("<", "<=", ">", ">=", "==", "!=");
    private static final List<String> ADDITIONS = List.of("+", "-");
    private static final List<String> MULTIPLICATIONS = List.of("*", "/");

    private final Lexer lexer;
    private final Map<String, Term> names;
    private int nesting;

    private Parser(String text, Map<String, Term> names) {
        this.lexer = new Lexer(text);
        this.names = names;
    }

    static Term parse(String text, Map<String, Term> names) {
        if (text.length() > MAX_LENGTH) {
            throw new FormulaException("the formula has " + text.length() + " characters; the limit is " + MAX_LENGTH);
        }
        Parser parser = new Parser(text, names);
        Term term = parser.disjunction();
        if (parser.lexer.peek().kind() != Kind.END) {
            throw parser.expected("an operator");
        }
        if (term.depth() > MAX_DEPTH) {
            throw new FormulaException(
                    "the formula chains more than " + MAX_DEPTH + " operations; split it into definitions");
        }
        return term;
    }

    private Term disjunction() {
        Term term = conjunction();
        while (lexer.accept("or")) {
            term = Term.choice(term, TRUE, truthOf(conjunction()));
        }
        return term;
    }

    private Term conjunction() {
        Term term = negation();
        while (lexer.accept("and")) {
            term = Term.choice(term, truthOf(negation()), FALSE);
        }
        return term;
    }

    private Term negation() {
        if (!lexer.accept("not")) {
            return comparison();
        }
        descend();
        Term term = Term.of(UnaryOperation.NOT, negation());
        nesting--;
        return term;
    }

    private Term comparison() {
        Term term = sum();
        if (nextIsOneOf(COMPARISONS)) {
            term = Term.of(operator(), term, sum());
        }
        if (nextIsOneOf(COMPARISONS)) {
            throw lexer.mistake(lexer.peek(), "chained comparison", "write a < b and b < c");
        }
        return term;
    }

    private Term sum() {
        Term term = product();
        while (nextIsOneOf(ADDITIONS)) {
            term = Term.of(operator(), term, product());
        }
        return term;
    }

    private Term product() {
        Term term = signed();
        while (nextIsOneOf(MULTIPLICATIONS)) {
            term = Term.of(operator(), term, signed());
        }
        return term;
    }

    private Term signed() {
        descend();
        Term term =
                lexer.accept("-") ? Term.of(UnaryOperation.NEGATE, signed()) : lexer.accept("+") ? signed() : power();
        nesting--;
        return term;
    }

    private Term power() {
        Term base = operand();
        return lexer.accept("^") ? Term.of(BinaryOperation.POWER, base, signed()) : base;
    }

    private Term operand() {
        if (lexer.accept("(")) {
            Term term = disjunction();
            close();
            return term;
        }
        return switch (lexer.peek().kind()) {
            case NUMBER -> new Term.Constant(Double.parseDouble(lexer.take().text()));
            case NAME -> {
                Token name = lexer.take();
                yield lexer.accept("(") ? call(name) : variable(name);
            }
            case SYMBOL, END -> throw expected("a number, a name or \"(\"");
        };
    }

    private Term variable(Token name) {
        Term term = names.get(name.text());
        if (term == null) {
            String advice = FUNCTIONS.contains(name.text())
                    ? "write " + name.text() + "(...) to call the function"
                    : Spelling.advice(name.text(), names.keySet());
            throw lexer.mistake(name, "unknown name " + name.describe(), advice);
        }
        return term;
    }

    private Term call(Token name) {
        if (!FUNCTIONS.contains(name.text())) {
            String advice = names.containsKey(name.text())
                    ? "write " + name.text() + " * (...) to multiply"
                    : Spelling.advice(name.text(), FUNCTIONS);
            throw lexer.mistake(name, "unknown function " + name.describe(), advice);
        }
        List<Term> arguments = new ArrayList<>();
        do {
            arguments.add(disjunction());
        } while (lexer.accept(","));
        close();
        return Functions.call(name.text(), arguments).orElseThrow(() -> {
            String cause = name.text() + " takes " + Functions.expectedArguments(name.text());
            return lexer.mistake(name, cause + " but has " + arguments.size(), "");
        });
    }

    private static Term truthOf(Term term) {
        return Term.of(BinaryOperation.UNEQUAL, term, FALSE);
    }

    private boolean nextIsOneOf(List<String> symbols) {
        return symbols.contains(lexer.peek().text());
    }

    private BinaryOperation operator() {
        return Functions.binary(lexer.take().text()).orElseThrow();
    }

    private void close() {
        if (!lexer.accept(")")) {
            throw expected("an operator or \")\"");
        }
    }

    private void descend() {
        if (++nesting > MAX_NESTING) {
            throw lexer.mistake(lexer.peek(), "nested more than " + MAX_NESTING + " deep", "");
        }
    }

    private FormulaException expected(String what) {
        Token found = lexer.peek();
        String advice = found.text().equals(",") ? "decimals are written with a point" : "";
        return lexer.mistake(found, "expected " + what + " but found " + found.describe(), advice);
    }
}
