package io.polyflux.formula;

/** A node of a parsed formula. The factories fold whatever is constant. */
sealed interface Term {

    /** Evaluates the term, given the values of the definitions that it names. */
    double at(double x, double y, double t, double[] defined);

    /** How deep an evaluation recurses. */
    default int depth() {
        return 1;
    }

    static Term of(UnaryOperation operation, Term a) {
        return a instanceof Constant known
                ? new Constant(operation.apply(known.value()))
                : new Unary(operation, a, a.depth() + 1);
    }

    static Term of(BinaryOperation operation, Term a, Term b) {
        return a instanceof Constant left && b instanceof Constant right
                ? new Constant(operation.apply(left.value(), right.value()))
                : new Binary(operation, a, b, Math.max(a.depth(), b.depth()) + 1);
    }

    static Term choice(Term condition, Term whenTrue, Term whenFalse) {
        if (condition instanceof Constant known) {
            return Double.isNaN(known.value()) ? known : known.value() != 0 ? whenTrue : whenFalse;
        }
        int deepest = Math.max(condition.depth(), Math.max(whenTrue.depth(), whenFalse.depth()));
        return new Choice(condition, whenTrue, whenFalse, deepest + 1);
    }

    /** A number. */
    record Constant(double value) implements Term {
        @Override
        public double at(double x, double y, double t, double[] defined) {
            return value;
        }
    }

    /** A coordinate, or the time. */
    enum Variable implements Term {
        X,
        Y,
        T;

        @Override
        public double at(double x, double y, double t, double[] defined) {
            return of(x, y, t);
        }

        double of(double x, double y, double t) {
            return this == X ? x : this == Y ? y : t;
        }
    }

    /** The value of a definition, which is computed once however often it is named. */
    record Defined(int slot) implements Term {
        @Override
        public double at(double x, double y, double t, double[] defined) {
            return defined[slot];
        }
    }

    /** A function of the program that uses polyflux. */
    record External(Formula.Function function, boolean ofPlace, boolean ofTime) implements Term {
        @Override
        public double at(double x, double y, double t, double[] defined) {
            return function.at(x, y, t);
        }
    }

    /** An operation on one term. */
    record Unary(UnaryOperation operation, Term a, int depth) implements Term {
        @Override
        public double at(double x, double y, double t, double[] defined) {
            return operation.apply(a.at(x, y, t, defined));
        }
    }

    /** An operation on two terms. */
    record Binary(BinaryOperation operation, Term a, Term b, int depth) implements Term {
        @Override
        public double at(double x, double y, double t, double[] defined) {
            return operation.apply(a.at(x, y, t, defined), b.at(x, y, t, defined));
        }
    }

    /** Evaluates only the branch that is taken. */
    record Choice(Term condition, Term whenTrue, Term whenFalse, int depth) implements Term {
        @Override
        public double at(double x, double y, double t, double[] defined) {
            double test = condition.at(x, y, t, defined);
            return Double.isNaN(test) ? test : (test != 0 ? whenTrue : whenFalse).at(x, y, t, defined);
        }
    }
}
