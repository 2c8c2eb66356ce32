package io.polyflux.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The functions that a formula can call, by name. */
final class Functions {
    private static final String IF = "if";

    private Functions() {}

    static List<String> names() {
        List<String> names = new ArrayList<>(List.of(IF));
        for (UnaryOperation operation : UnaryOperation.values()) {
            names.add(operation.spelling);
        }
        for (BinaryOperation operation : BinaryOperation.values()) {
            names.add(operation.spelling);
        }
        names.removeIf(name -> !Character.isLetter(name.charAt(0)) || Lexer.isKeyword(name));
        Collections.sort(names);
        return names;
    }

    /** The call of a function in {@link #names}, or nothing if the number of arguments is wrong. */
    static Optional<Term> call(String name, List<Term> arguments) {
        int count = arguments.size();
        if (count < arity(name) || (count > arity(name) && !isVariadic(name))) {
            return Optional.empty();
        }
        Term result = arguments.get(0);
        if (name.equals(IF)) {
            return Optional.of(Term.choice(result, arguments.get(1), arguments.get(2)));
        }
        if (count == 1) {
            return Optional.of(Term.of(unary(name).orElseThrow(), result));
        }
        for (Term argument : arguments.subList(1, count)) {
            result = Term.of(binary(name).orElseThrow(), result, argument);
        }
        return Optional.of(result);
    }

    /** Such as "2 arguments". */
    static String expectedArguments(String name) {
        return arity(name) + (isVariadic(name) ? " or more" : "") + (arity(name) == 1 ? " argument" : " arguments");
    }

    static Optional<BinaryOperation> binary(String spelling) {
        for (BinaryOperation operation : BinaryOperation.values()) {
            if (operation.spelling.equals(spelling)) {
                return Optional.of(operation);
            }
        }
        return Optional.empty();
    }

    private static Optional<UnaryOperation> unary(String spelling) {
        for (UnaryOperation operation : UnaryOperation.values()) {
            if (operation.spelling.equals(spelling)) {
                return Optional.of(operation);
            }
        }
        return Optional.empty();
    }

    private static int arity(String name) {
        return name.equals(IF) ? 3 : unary(name).isPresent() ? 1 : 2;
    }

    private static boolean isVariadic(String name) {
        return name.equals("min") || name.equals("max");
    }
}
