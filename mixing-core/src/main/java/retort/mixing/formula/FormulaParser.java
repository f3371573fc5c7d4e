package retort.mixing.formula;

import java.text.ParseException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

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
    static final int MAX_LENGTH = 2000;

    /** With the limit on length, this keeps the parser and its tree well within a thread's stack. */
    private static final int MAX_DEPTH = 100;

    private static final Term MINUS_ONE = new Term.Constant(-1);

    private static final Map<String, Operation> OF_ONE = Map.of(
            "exp", Operation.EXP,
            "ln", Operation.LN,
            "log", Operation.LN,
            "log10", Operation.LOG10,
            "sqrt", Operation.SQRT,
            "tanh", Operation.TANH,
            "abs", Operation.ABS);

    private static final Map<String, Operation> OF_TWO =
            Map.of("min", Operation.MIN, "max", Operation.MAX, "pow", Operation.POWER);

    private final String text;
    private final Map<String, Double> constants;
    private final Map<String, Term> variables = new HashMap<>();
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private int at;
    private int depth;

    private FormulaParser(String text, Map<String, Double> constants) {
        this.text = text;
        this.constants = constants;
    }

    /** Checks a formula, and returns its variables: the names that are not constants, each with its first column. */
    public static Map<String, Integer> variables(String text, Map<String, Double> constants) throws ParseException {
        FormulaParser parser = new FormulaParser(text, constants);
        parser.formula();
        return parser.columns;
    }

    /**
     * Compiles a formula that has been checked.
     *
     * @param components the place in a state of each of the {@link #variables}, in their order
     */
    public static Expression compile(String text, Map<String, Double> constants, int[] components) {
        try {
            return new Expression(new FormulaParser(text, constants).formula(), components.clone());
        } catch (ParseException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private Term formula() throws ParseException {
        if (text.length() > MAX_LENGTH) {
            throw new ParseException("a formula may have at most " + MAX_LENGTH + " characters", MAX_LENGTH);
        }
        Term whole = sum();
        if (at < text.length()) {
            throw expected("an operator (+ - * / ^)");
        }
        return whole;
    }

    private Term sum() throws ParseException {
        Term result = product();
        while (true) {
            if (take("+")) {
                result = Term.of(Operation.SUM, result, product());
            } else if (takeMinus()) {
                result = Term.of(Operation.DIFFERENCE, result, product());
            } else {
                return result;
            }
        }
    }

    private Term product() throws ParseException {
        Term result = signed();
        while (true) {
            if (take("*") || take("·") || take("×")) {
                result = Term.of(Operation.PRODUCT, result, signed());
            } else if (take("/")) {
                result = Term.of(Operation.QUOTIENT, result, signed());
            } else {
                return result;
            }
        }
    }

    private Term signed() throws ParseException {
        if (++depth > MAX_DEPTH) {
            throw new ParseException("a formula may be nested at most " + MAX_DEPTH + " deep", at);
        }
        Term result;
        if (takeMinus()) {
            result = Term.of(Operation.PRODUCT, MINUS_ONE, signed());
        } else if (take("+")) {
            result = signed();
        } else {
            result = atom();
            if (take("^") || take("**")) {
                result = Term.of(Operation.POWER, result, signed());
            }
        }
        depth--;
        return result;
    }

    private Term atom() throws ParseException {
        if (take("(")) {
            Term inner = sum();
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

    private Term named(String name, int start) {
        Double constant = constants.get(name);
        if (constant != null) {
            return new Term.Constant(constant);
        }
        Term variable = variables.get(name);
        if (variable == null) {
            variable = new Term.Variable(variables.size());
            variables.put(name, variable);
            columns.put(name, start + 1);
        }
        return variable;
    }

    private Term call(String name, int start) throws ParseException {
        Operation function = OF_ONE.containsKey(name) ? OF_ONE.get(name) : OF_TWO.get(name);
        if (function == null) {
            throw new ParseException(
                    "unknown function " + name + "; the functions are exp, ln, log, log10, sqrt, tanh, abs, min, max"
                            + " and pow, and a product needs its *",
                    start);
        }
        Term a = sum();
        if (OF_ONE.containsKey(name)) {
            require(")");
            return Term.of(function, a);
        }
        require(",");
        Term b = sum();
        require(")");
        return Term.of(function, a, b);
    }

    private Term number() throws ParseException {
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
        return new Term.Constant(value);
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
        if (peek() == ','
                && at > 0
                && isDigit(text.charAt(at - 1))
                && at + 1 < text.length()
                && isDigit(text.charAt(at + 1))) {
            return new ParseException("write a number with a decimal point, not a comma", at);
        }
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
