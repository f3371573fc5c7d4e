package retort.mixing.formula;

import retort.mixing.formula.Expression.Constant;

/** Builds trees with constants folded and zero terms dropped, which keeps derivatives short. */
final class Algebra {
    static final Expression ZERO = new Constant(0);
    static final Expression ONE = new Constant(1);
    static final Expression TWO = new Constant(2);
    static final Expression MINUS_ONE = new Constant(-1);

    private Algebra() {}

    static Expression sum(Expression a, Expression b) {
        if (a instanceof Constant x && b instanceof Constant y) {
            return new Constant(x.number() + y.number());
        }
        if (is(a, 0)) {
            return b;
        }
        return is(b, 0) ? a : new Expression.Sum(a, b);
    }

    static Expression difference(Expression a, Expression b) {
        return sum(a, product(MINUS_ONE, b));
    }

    static Expression product(Expression a, Expression b) {
        if (is(a, 0) || is(b, 0)) {
            return ZERO;
        }
        if (a instanceof Constant x && b instanceof Constant y) {
            return new Constant(x.number() * y.number());
        }
        if (is(a, 1)) {
            return b;
        }
        return is(b, 1) ? a : new Expression.Product(a, b);
    }

    static Expression quotient(Expression a, Expression b) {
        if (a instanceof Constant x && b instanceof Constant y) {
            return new Constant(x.number() / y.number());
        }
        return is(a, 0) ? ZERO : new Expression.Quotient(a, b);
    }

    static Expression power(Expression base, Expression exponent) {
        if (base instanceof Constant x && exponent instanceof Constant n) {
            return new Constant(Math.pow(x.number(), n.number()));
        }
        return is(exponent, 1) ? base : new Expression.Power(base, exponent);
    }

    static Expression call(MathFunction function, Expression argument) {
        return argument instanceof Constant x
                ? new Constant(function.apply(x.number()))
                : new Expression.Call(function, argument);
    }

    private static boolean is(Expression e, double number) {
        return e instanceof Constant c && c.number() == number;
    }
}
