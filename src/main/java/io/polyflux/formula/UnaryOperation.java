package io.polyflux.formula;

/** The operations on one number. {@link StrictMath} gives the same bits on every machine and Java version. */
enum UnaryOperation {
    NEGATE("-"),
    NOT("not"),
    ABS("abs"),
    SIGN("sign"),
    FLOOR("floor"),
    CEIL("ceil"),
    ROUND("round"),
    SQRT("sqrt"),
    CBRT("cbrt"),
    EXP("exp"),
    LOG("log"),
    LOG10("log10"),
    SIN("sin"),
    COS("cos"),
    TAN("tan"),
    ASIN("asin"),
    ACOS("acos"),
    ATAN("atan"),
    SINH("sinh"),
    COSH("cosh"),
    TANH("tanh"),
    SECH("sech"),
    ERF("erf"),
    ERFC("erfc");

    final String spelling;

    UnaryOperation(String spelling) {
        this.spelling = spelling;
    }

    double apply(double a) {
        return switch (this) {
            case NEGATE -> -a;
            case NOT -> Double.isNaN(a) ? a : a == 0 ? 1 : 0;
            case ABS -> Math.abs(a);
            case SIGN -> Math.signum(a);
            case FLOOR -> Math.floor(a);
            case CEIL -> Math.ceil(a);
            case ROUND -> roundHalfAwayFromZero(a);
            case SQRT -> Math.sqrt(a);
            case CBRT -> StrictMath.cbrt(a);
            case EXP -> StrictMath.exp(a);
            case LOG -> StrictMath.log(a);
            case LOG10 -> StrictMath.log10(a);
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case TAN -> StrictMath.tan(a);
            case ASIN -> StrictMath.asin(a);
            case ACOS -> StrictMath.acos(a);
            case ATAN -> StrictMath.atan(a);
            case SINH -> StrictMath.sinh(a);
            case COSH -> StrictMath.cosh(a);
            case TANH -> StrictMath.tanh(a);
            case SECH -> 1 / StrictMath.cosh(a);
            case ERF -> ErrorFunction.erf(a);
            case ERFC -> ErrorFunction.erfc(a);
        };
    }

    private static double roundHalfAwayFromZero(double a) {
        double nearest = Math.rint(a);
        return Math.abs(a - nearest) == 0.5 ? a + Math.copySign(0.5, a) : nearest;
    }
}
