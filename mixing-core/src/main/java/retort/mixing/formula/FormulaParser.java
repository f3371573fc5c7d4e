package retort.mixing.formula;

import java.text.ParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a formula by recursive descent. A power binds tighter than a sign and groups to the right, so {@code -2^2} is
 * −4 and {@code 2^3^2} is 512.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom [("^" | "**") signed]
 * atom    = number | name | "[" any name "]" | function "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 */
public final class FormulaParser {
    /** With the limit on length, this keeps parsing, evaluation and differentiation well within a thread's stack. */
    private static final int MAX_DEPTH = 100;

    private static final int MAX_LENGTH = 2000;

    private final String text;
    private final Map<String, Double> constants;
    private final List<String> variables;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private int at;
    private int depth;

    private FormulaParser(String text, Map<String, Double> constants, List<String> variables) {
        this.text = text;
        this.constants = constants;
        this.variables = variables;
    }

    /** Checks a formula, and returns the names in it that are not constants, each with its first column. */
    public static Map<String, Integer> variables(String text, Map<String, Double> constants) throws ParseException {
        FormulaParser parser = new FormulaParser(text, constants, List.of());
        parser.formula();
        return parser.columns;
    }

    /** Returns the tree of a formula that has been checked. A variable's index is its place in {@code variables}. */
    public static Expression compile(String text, Map<String, Double> constants, List<String> variables) {
        try {
            return new FormulaParser(text, constants, variables).formula();
        } catch (ParseException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private Expression formula() throws ParseException {
        if (text.length() > MAX_LENGTH) {
            throw new ParseException("a formula may have at most " + MAX_LENGTH + " characters", MAX_LENGTH);
        }
        Expression whole = sum();
        if (at < text.length()) {
            throw expected("an operator (+ - * / ^)");
        }
        return whole;
    }

    private Expression sum() throws ParseException {
        Expression result = product();
        while (true) {
            if (take("+")) {
                result = Algebra.sum(result, product());
            } else if (takeMinus()) {
                result = Algebra.difference(result, product());
            } else {
                return result;
            }
        }
    }

    private Expression product() throws ParseException {
        Expression result = signed();
        while (true) {
            if (take("*") || take("·") || take("×")) {
                result = Algebra.product(result, signed());
            } else if (take("/")) {
                result = Algebra.quotient(result, signed());
            } else {
                return result;
            }
        }
    }

    private Expression signed() throws ParseException {
        if (++depth > MAX_DEPTH) {
            throw new ParseException("a formula may be nested at most " + MAX_DEPTH + " deep", at);
        }
        Expression result;
        if (takeMinus()) {
            result = Algebra.product(Algebra.MINUS_ONE, signed());
        } else if (take("+")) {
            result = signed();
        } else {
            result = atom();
            if (take("^") || take("**")) {
                result = Algebra.power(result, signed());
            }
        }
        depth--;
        return result;
    }

    private Expression atom() throws ParseException {
        if (take("(")) {
            Expression inner = sum();
            require(")");
            return inner;
        }
        int start = at;
        if (take("[")) {
            int end = text.indexOf(']', at);
            if (end < 0) {
                throw new ParseException("this [ is never closed", start);
            }
            at = end + 1;
            return named(text.substring(start + 1, end).strip(), start);
        }
        if (isDigit(peek()) || peek() == '.') {
            return number();
        }
        if (!Character.isLetter(peek()) && peek() != '_') {
            throw expected("a number, a name or (");
        }
        while (Character.isLetterOrDigit(peek()) || peek() == '_') {
            at++;
        }
        String name = text.substring(start, at);
        return take("(") ? call(name, start) : named(name, start);
    }

    private Expression named(String name, int start) {
        Double constant = constants.get(name);
        if (constant != null) {
            return new Expression.Constant(constant);
        }
        columns.putIfAbsent(name, start + 1);
        return new Expression.Variable(variables.indexOf(name));
    }

    private Expression call(String name, int start) throws ParseException {
        MathFunction function = function(name);
        if (function == null && !List.of("min", "max", "pow").contains(name)) {
            throw new ParseException(
                    "unknown function " + name + "; the functions are exp, ln, log, log10, sqrt, tanh, abs, min, max"
                            + " and pow, and a product needs its *",
                    start);
        }
        Expression a = sum();
        if (function != null) {
            require(")");
            return Algebra.call(function, a);
        }
        require(",");
        Expression b = sum();
        require(")");
        return switch (name) {
            case "min" -> new Expression.IfLess(a, b, a, b);
            case "max" -> new Expression.IfLess(a, b, b, a);
            default -> Algebra.power(a, b);
        };
    }

    private static @Nullable MathFunction function(String name) {
        return switch (name) {
            case "exp" -> MathFunction.EXP;
            case "ln", "log" -> MathFunction.LN;
            case "log10" -> MathFunction.LOG10;
            case "sqrt" -> MathFunction.SQRT;
            case "tanh" -> MathFunction.TANH;
            case "abs" -> MathFunction.ABS;
            default -> null;
        };
    }

    private Expression number() throws ParseException {
        int start = at;
        while (isDigit(peek()) || peek() == '.') {
            at++;
        }
        if (peek() == 'e' || peek() == 'E') {
            at++;
            if (peek() == '+' || peek() == '-') {
                at++;
            }
            while (isDigit(peek())) {
                at++;
            }
        }
        String digits = text.substring(start, at);
        double value;
        try {
            value = Double.parseDouble(digits);
        } catch (NumberFormatException e) {
            throw new ParseException(digits + " is not a number", start);
        }
        if (Double.isInfinite(value)) {
            throw new ParseException(digits + " is too large a number", start);
        }
        return new Expression.Constant(value);
    }

    private boolean takeMinus() {
        return take("-") || take("−");
    }

    private boolean take(String token) {
        while (Character.isWhitespace(peek()) || Character.isSpaceChar(peek())) {
            at++;
        }
        if (!text.startsWith(token, at)) {
            return false;
        }
        at += token.length();
        return true;
    }

    private void require(String token) throws ParseException {
        if (!take(token)) {
            throw expected("an operator or '" + token + "'");
        }
    }

    private ParseException expected(String what) {
        String found = at < text.length() ? "'" + Character.toString(text.codePointAt(at)) + "'" : "the end";
        return new ParseException("expected " + what + ", but found " + found, at);
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : '\0';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
