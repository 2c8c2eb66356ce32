package io.polyflux.formula;

/** What each operation can give for operands in intervals (Moore 1966), to within round-off. */
final class IntervalRules {
    private IntervalRules() {}

    /** Replaces the operand with the result. */
    static void apply(UnaryOperation operation, Interval a) {
        double low = a.low();
        double high = a.high();
        a.set(operation.apply(low), operation.apply(high));
        switch (operation) {
            case NOT, ABS, COSH, SECH -> {
                if (low < 0 && high > 0) {
                    a.include(operation.apply(0));
                }
            }
            case SQRT, LOG, LOG10 -> a.set(operation.apply(Math.max(0, low)), operation.apply(Math.max(0, high)));
            case ASIN, ACOS -> a.set(operation.apply(Math.max(-1, low)), operation.apply(Math.min(1, high)));
            case SIN -> addCrests(low - Math.PI / 2, high - Math.PI / 2, a);
            case COS -> addCrests(low, high, a);
            case TAN -> {
                if (holdsMultiple(low - Math.PI / 2, high - Math.PI / 2, Math.PI)) {
                    a.setUnknown();
                }
            }
            default -> {
                // The others are monotone.
            }
        }
    }

    private static void addCrests(double low, double high, Interval cosine) {
        cosine.set(
                holdsMultiple(low - Math.PI, high - Math.PI, 2 * Math.PI) ? -1 : cosine.low(),
                holdsMultiple(low, high, 2 * Math.PI) ? 1 : cosine.high());
    }

    private static boolean holdsMultiple(double low, double high, double period) {
        return Math.ceil(low / period) <= high / period;
    }

    /** Replaces the second operand with the result. */
    static void apply(BinaryOperation operation, double low, double high, Interval b) {
        double from = b.low();
        double to = b.high();
        b.set(operation.apply(low, from), operation.apply(high, to));
        if (low == high && from == to) {
            return;
        }
        b.include(operation.apply(low, to));
        b.include(operation.apply(high, from));
        boolean firstHoldsZero = low <= 0 && high >= 0;
        boolean secondHoldsZero = from <= 0 && to >= 0;
        switch (operation) {
            case EQUAL, UNEQUAL -> {
                if (low <= to && from <= high) {
                    b.set(0, 1);
                }
            }
            case DIVIDE -> {
                if (secondHoldsZero) {
                    b.setUnknown();
                }
            }
            case POWER -> {
                if (firstHoldsZero && from < 0) {
                    b.setUnknown();
                } else if (firstHoldsZero) {
                    b.include(0);
                }
            }
            case MOD -> {
                if (from != to || Math.floor(low / from) != Math.floor(high / from)) {
                    b.set(Math.min(0, from), Math.max(0, to));
                }
            }
            case ATAN2 -> {
                if (firstHoldsZero && from <= 0) {
                    b.set(-Math.PI, Math.PI);
                }
            }
            case HYPOT -> b.include(operation.apply(nearestToZero(low, high), nearestToZero(from, to)));
            default -> {
                // The others are monotone in each operand, so the corners hold their extremes.
            }
        }
    }

    private static double nearestToZero(double low, double high) {
        return Math.max(low, Math.min(high, 0));
    }
}
