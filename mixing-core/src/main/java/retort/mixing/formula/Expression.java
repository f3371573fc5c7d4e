package retort.mixing.formula;

/** A formula's tree. Variables are indices into a state array, so evaluating one allocates nothing. */
public sealed interface Expression {
    /** Returns the value when variable i is the greater of {@code state[i]} and {@code floor[i]}. */
    double value(double[] state, double[] floor);

    /** Returns the exact partial derivative by one variable. */
    Expression derivative(int variable);

    /** A number. */
    record Constant(double number) implements Expression {
        @Override
        public double value(double[] state, double[] floor) {
            return number;
        }

        @Override
        public Expression derivative(int variable) {
            return Algebra.ZERO;
        }
    }

    /** A component of the state. */
    record Variable(int index) implements Expression {
        @Override
        public double value(double[] state, double[] floor) {
            return Math.max(state[index], floor[index]);
        }

        @Override
        public Expression derivative(int variable) {
            return variable == index ? Algebra.ONE : Algebra.ZERO;
        }
    }

    /** a + b. */
    record Sum(Expression a, Expression b) implements Expression {
        @Override
        public double value(double[] state, double[] floor) {
            return a.value(state, floor) + b.value(state, floor);
        }

        @Override
        public Expression derivative(int variable) {
            return Algebra.sum(a.derivative(variable), b.derivative(variable));
        }
    }

    /** a · b. */
    record Product(Expression a, Expression b) implements Expression {
        @Override
        public double value(double[] state, double[] floor) {
            return a.value(state, floor) * b.value(state, floor);
        }

        @Override
        public Expression derivative(int variable) {
            return Algebra.sum(Algebra.product(a.derivative(variable), b), Algebra.product(a, b.derivative(variable)));
        }
    }

    /** a / b. */
    record Quotient(Expression a, Expression b) implements Expression {
        @Override
        public double value(double[] state, double[] floor) {
            return a.value(state, floor) / b.value(state, floor);
        }

        @Override
        public Expression derivative(int variable) {
            return Algebra.quotient(
                    Algebra.difference(a.derivative(variable), Algebra.product(this, b.derivative(variable))), b);
        }
    }

    /** base ^ exponent. */
    record Power(Expression base, Expression exponent) implements Expression {
        @Override
        public double value(double[] state, double[] floor) {
            double x = base.value(state, floor);
            double n = exponent.value(state, floor);
            if (n == 2) {
                return x * x;
            }
            if (n == 3) {
                return x * x * x;
            }
            return n == 0.5 ? Math.sqrt(x) : Math.pow(x, n);
        }

        @Override
        public Expression derivative(int variable) {
            Expression byBase =
                    Algebra.product(exponent, Algebra.power(base, Algebra.difference(exponent, Algebra.ONE)));
            Expression byExponent = Algebra.product(this, Algebra.call(MathFunction.LN, base));
            return Algebra.sum(
                    Algebra.product(byBase, base.derivative(variable)),
                    Algebra.product(byExponent, exponent.derivative(variable)));
        }
    }

    /** A function of one argument. */
    record Call(MathFunction function, Expression argument) implements Expression {
        @Override
        public double value(double[] state, double[] floor) {
            return function.apply(argument.value(state, floor));
        }

        @Override
        public Expression derivative(int variable) {
            return Algebra.product(function.slope(argument), argument.derivative(variable));
        }
    }

    /** {@code then} where a &lt; b, else {@code otherwise}: min and max, and their derivatives. */
    record IfLess(Expression a, Expression b, Expression then, Expression otherwise) implements Expression {
        @Override
        public double value(double[] state, double[] floor) {
            double left = a.value(state, floor);
            double right = b.value(state, floor);
            if (Double.isNaN(left) || Double.isNaN(right)) {
                return Double.NaN;
            }
            Expression chosen = left < right ? then : otherwise;
            // Reusing the operand's value keeps nested calls from taking exponential time.
            if (chosen == a) {
                return left;
            }
            return chosen == b ? right : chosen.value(state, floor);
        }

        @Override
        public Expression derivative(int variable) {
            return new IfLess(a, b, then.derivative(variable), otherwise.derivative(variable));
        }
    }
}
