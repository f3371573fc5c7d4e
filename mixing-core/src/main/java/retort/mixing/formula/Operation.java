package retort.mixing.formula;

/** All that a formula can do: arithmetic on the operands a and b, and its partial derivatives. A function ignores b. */
enum Operation {
    SUM,
    DIFFERENCE,
    PRODUCT,
    QUOTIENT,
    POWER,
    MIN,
    MAX,
    EXP,
    LN,
    LOG10,
    SQRT,
    TANH,
    ABS;

    private static final double LN_10 = Math.log(10);

    double apply(double a, double b) {
        return switch (this) {
            case SUM -> a + b;
            case DIFFERENCE -> a - b;
            case PRODUCT -> a * b;
            case QUOTIENT -> a / b;
            case POWER -> Powers.of(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case EXP -> Math.exp(a);
            case LN -> Math.log(a);
            case LOG10 -> Math.log10(a);
            case SQRT -> Math.sqrt(a);
            case TANH -> Math.tanh(a);
            case ABS -> Math.abs(a);
        };
    }

    /** Returns the derivative by a, given the operation's result. */
    double slopeByFirst(double a, double b, double result) {
        return switch (this) {
            case SUM, DIFFERENCE -> 1;
            case PRODUCT -> b;
            case QUOTIENT -> 1 / b;
            case POWER -> b == 0 ? 0 : b * Powers.of(a, b - 1);
            case MIN -> a < b ? 1 : 0;
            case MAX -> a < b ? 0 : 1;
            case EXP -> result;
            case LN -> 1 / a;
            case LOG10 -> 1 / (LN_10 * a);
            case SQRT -> 0.5 / result;
            case TANH -> 1 - result * result;
            case ABS -> a < 0 ? -1 : 1;
        };
    }

    /** Returns the derivative by b, given the operation's result. */
    double slopeBySecond(double a, double b, double result) {
        return switch (this) {
            case SUM -> 1;
            case DIFFERENCE -> -1;
            case PRODUCT -> a;
            case QUOTIENT -> -result / b;
            case POWER -> result == 0 ? 0 : result * Math.log(a);
            case MIN -> a < b ? 0 : 1;
            case MAX -> a < b ? 1 : 0;
            case EXP, LN, LOG10, SQRT, TANH, ABS -> 0;
        };
    }
}
