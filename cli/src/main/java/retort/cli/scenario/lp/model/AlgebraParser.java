package retort.cli.scenario.lp.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import retort.cli.input.Decimals;
import retort.cli.input.InputException;
import retort.cli.input.Node;
import retort.cli.view.Numbers;

/**
 * Parses an objective or a constraint by recursive descent.
 *
 * <pre>
 * constraint = sum relation sum [relation sum]
 * sum        = [sign] product {sign product}
 * product    = factor {["*" | "/"] factor}
 * factor     = number | name | "(" sum ")" | "|" sum "|" | ("abs" | "max" | "min") "(" sum {"," sum} ")"
 * </pre>
 */
final class AlgebraParser {
    private static final int DEEPEST = 20;
    private static final int LONGEST_TEXT = 2_000_000;
    private static final int MOST_CASES = 20_000;
    private static final char END = '\0';

    private final Node node;
    private final String text;
    private final Parameters parameters;
    private int at;
    private int depth;
    private int cases;
    private boolean betweenBars;

    AlgebraParser(Node node, Parameters parameters) {
        this.node = node;
        this.parameters = parameters;
        // What word processors make of signs and spaces. One character each, so that errors still point right.
        text = node.text()
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u00d7', '*')
                .replace('\u00b7', '*')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ');
        if (text.length() > LONGEST_TEXT) {
            throw node.error("is too long: the limit is " + Numbers.count(LONGEST_TEXT, "character"));
        }
    }

    Sum objective() {
        Sum sum = sum();
        requireEnd();
        return sum;
    }

    Constraint constraint() {
        Sum first = sum();
        char relation = relation();
        Sum second = sum();
        if (!startsRelation()) {
            requireEnd();
            Sum difference = first.add(second, -1);
            return limited(
                    relation == '<' ? Double.NEGATIVE_INFINITY : 0,
                    difference,
                    relation == '>' ? Double.POSITIVE_INFINITY : 0);
        }
        int place = at;
        char again = relation();
        Sum third = sum();
        requireEnd();
        if (again != relation || relation == '=' || !first.isConstant() || !third.isConstant()) {
            throw error(place, "a constraint with two limits has the form 2 <= x + y <= 5, with numbers at both ends");
        }
        return relation == '<'
                ? limited(first.constant(), second, third.constant())
                : limited(third.constant(), second, first.constant());
    }

    private Constraint limited(double lower, Sum sum, double upper) {
        double constant = sum.constant();
        if (!Double.isFinite(constant) || lower == Double.POSITIVE_INFINITY || Double.isNaN(upper - lower)) {
            throw node.error("holds a number that is too large");
        }
        return new Constraint(lower - constant, sum.add(Sum.of(constant), -1), upper - constant);
    }

    private boolean startsRelation() {
        return "<>=≤≥".indexOf(peek()) >= 0;
    }

    /** One of {@code <}, {@code >} and {@code =}. */
    private char relation() {
        if (!startsRelation()) {
            throw unexpected("<=, >= or =");
        }
        char first = text.charAt(at++);
        if (first == '=' && (text.startsWith("<", at) || text.startsWith(">", at))) {
            return text.charAt(at++);
        }
        at += text.startsWith("=", at) ? 1 : 0;
        return first == '≤' ? '<' : first == '≥' ? '>' : first;
    }

    private Sum sum() {
        Sum sum = Sum.of(0);
        do {
            double sign = sign();
            sum.add(product(), sign);
        } while (peek() == '+' || peek() == '-');
        return sum;
    }

    private double sign() {
        double sign = 1;
        while (peek() == '+' || peek() == '-') {
            sign *= text.charAt(at++) == '-' ? -1 : 1;
        }
        return sign;
    }

    private Sum product() {
        Sum product = factor();
        for (int factors = 1; peek() == '*' || peek() == '/' || startsUnsignedProduct(); factors++) {
            int place = at;
            boolean divides = accept('/');
            double sign = divides || accept('*') ? sign() : 1;
            Sum next = factor().times(sign);
            if (factors == DEEPEST) {
                throw error(place, "a product may have at most " + DEEPEST + " factors");
            } else if (divides && !next.isConstant()) {
                throw error(place, "dividing by a variable is not linear; multiply both sides by it");
            } else if (divides && next.constant() == 0) {
                throw error(place, "this divides by zero");
            } else if (!product.isConstant() && !next.isConstant()) {
                throw error(place, "a product of variables is not linear" + Parameters.HINT);
            }
            product = divides
                    ? product.over(next.constant())
                    : next.isConstant() ? product.times(next.constant()) : next.times(product.constant());
        }
        return product;
    }

    /** A number never follows without a sign, or "1 000" would be 0. */
    private boolean startsUnsignedProduct() {
        char next = peek();
        return startsName(next) || next == '(' || (next == '|' && !betweenBars);
    }

    private static boolean startsName(char first) {
        return Character.isLetter(first) || first == '_' || first == '`';
    }

    private Sum factor() {
        char first = peek();
        int start = at;
        if (accept('(')) {
            return enclosed(')', false).get(0);
        } else if (accept('|')) {
            return function("abs", enclosed('|', false), start);
        } else if (startsName(first)) {
            return named(name(), start);
        }
        at = Decimals.end(text, start);
        if (at == start) {
            throw unexpected("a number or a variable");
        }
        return Sum.of(Double.parseDouble(text.substring(start, at)));
    }

    private Sum named(String name, int start) {
        Double parameter = parameters.value(name);
        String function = name.toLowerCase(Locale.ROOT);
        if (parameter != null) {
            return Sum.of(parameter);
        } else if (List.of("abs", "max", "min").contains(function) && accept('(')) {
            return function(function, enclosed(')', !function.equals("abs")), start);
        } else if (text.startsWith("(", at)) {
            throw error(
                    start,
                    "\"" + name + "\" is not a function of a linear program, which has abs, max and min."
                            + " A variable's index goes in brackets, as in x[1]");
        }
        return Sum.of(name);
    }

    private String name() {
        int start = at;
        if (accept('`')) {
            at = text.indexOf('`', at) + 1;
            if (at <= start + 2) {
                throw error(start, "a name that starts with ` ends with another");
            }
            return text.substring(start + 1, at - 1);
        }
        while (at < text.length()) {
            char next = text.charAt(at);
            if (next == '[') {
                at = text.indexOf(']', at) + 1;
                if (at == 0) {
                    throw error(start, "the bracket in this name is not closed");
                }
            } else if (Character.isLetterOrDigit(next) || "_.'".indexOf(next) >= 0) {
                at++;
            } else {
                break;
            }
        }
        return text.substring(start, at);
    }

    private List<Sum> enclosed(char close, boolean several) {
        if (++depth > DEEPEST) {
            throw error(at, "nesting is too deep: the limit is " + DEEPEST + " levels");
        }
        boolean outer = betweenBars;
        betweenBars = close == '|';
        List<Sum> sums = new ArrayList<>();
        do {
            sums.add(sum());
            countCases(several ? 1 : 0);
        } while (several && accept(','));
        if (!accept(close)) {
            throw unexpected("\"" + close + "\"");
        }
        betweenBars = outer;
        depth--;
        return sums;
    }

    private Sum function(String function, List<Sum> arguments, int start) {
        if (function.equals("abs")) {
            if (!arguments.get(0).maxima().isEmpty()) {
                throw error(start, "an absolute value of abs, max or min is not convex, so it does not stay linear");
            }
            countCases(2);
            arguments.add(arguments.get(0).times(-1));
        } else if (arguments.size() == 1) {
            throw error(start, function + " needs two or more terms, with commas between them");
        } else if (function.equals("min")) {
            arguments.replaceAll(argument -> argument.times(-1));
        }
        Sum sum = Sum.of(new Sum.Maximum(function.equals("min") ? -1 : 1, arguments, function, start));
        return arguments.stream().allMatch(Sum::isConstant) ? Sum.of(sum.valueAt(name -> 0)) : sum;
    }

    private void countCases(int more) {
        cases += more;
        if (cases > MOST_CASES) {
            throw error(at, "abs, max and min have too many cases: the limit is " + Numbers.count(MOST_CASES));
        }
    }

    private char peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : END;
    }

    private boolean accept(char wanted) {
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private void requireEnd() {
        peek();
        if (at < text.length()) {
            throw unexpected("+, - or the end");
        }
    }

    private InputException unexpected(String needed) {
        char found = peek();
        String hint = switch (found) {
            case '^', '²', '³' -> "; a power is not linear";
            case ',' -> "; numbers have a decimal point and no commas";
            case '!', '≠' -> "; \"not equal\" is not linear";
            default -> "";
        };
        return error(
                at,
                "expected " + needed + ", but " + (at == text.length() ? "it ends" : "found \"" + found + "\"") + hint);
    }

    private InputException error(int index, String message) {
        return new InputException(node.location().within(index), message);
    }
}
