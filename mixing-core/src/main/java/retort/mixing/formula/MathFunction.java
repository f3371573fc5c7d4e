package retort.mixing.formula;

/** The functions of one argument that a formula may call. */
public enum MathFunction {
    EXP,
    LN,
    LOG10,
    SQRT,
    TANH,
    ABS;

    double apply(double x) {
        return switch (this) {
            case EXP -> Math.exp(x);
            case LN -> Math.log(x);
            case LOG10 -> Math.log10(x);
            case SQRT -> Math.sqrt(x);
            case TANH -> Math.tanh(x);
            case ABS -> Math.abs(x);
        };
    }

    /** Returns f′(x). */
    Expression slope(Expression x) {
        return switch (this) {
            case EXP -> Algebra.call(EXP, x);
            case LN -> Algebra.quotient(Algebra.ONE, x);
            case LOG10 -> Algebra.quotient(new Expression.Constant(1 / Math.log(10)), x);
            case SQRT -> Algebra.quotient(new Expression.Constant(0.5), Algebra.call(SQRT, x));
            case TANH -> Algebra.difference(Algebra.ONE, Algebra.power(Algebra.call(TANH, x), Algebra.TWO));
            case ABS -> new Expression.IfLess(x, Algebra.ZERO, Algebra.MINUS_ONE, Algebra.ONE);
        };
    }
}
