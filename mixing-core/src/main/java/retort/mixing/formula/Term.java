package retort.mixing.formula;

/** A formula's tree, as it is parsed. */
sealed interface Term {
    Term ZERO = new Constant(0);

    /** A number. */
    record Constant(double number) implements Term {}

    /** A name that has no fixed value, numbered in the order in which the names first appear. */
    record Variable(int number) implements Term {}

    /** An operation on two terms. */
    record Applied(Operation operation, Term a, Term b) implements Term {}

    /** Returns a function of one argument. */
    static Term of(Operation function, Term argument) {
        return of(function, argument, ZERO);
    }

    /** Returns an operation, with constants folded. A parameter of 0 switches a term off, even where it has no value. */
    static Term of(Operation operation, Term a, Term b) {
        if (operation == Operation.PRODUCT && (isZero(a) || isZero(b))) {
            return ZERO;
        }
        if (a instanceof Constant x && b instanceof Constant y) {
            return new Constant(operation.apply(x.number(), y.number()));
        }
        return operation == Operation.QUOTIENT && isZero(a) ? ZERO : new Applied(operation, a, b);
    }

    private static boolean isZero(Term term) {
        return term instanceof Constant constant && constant.number() == 0;
    }
}
