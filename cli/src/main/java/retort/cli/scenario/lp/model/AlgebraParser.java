package retort.cli.scenario.lp.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
    private static final int MOST_CASES = 20_000;

    private final Node node;
    private final AlgebraText text;
    private final Parameters parameters;
    private int depth;
    private int cases;
    private boolean betweenBars;

    AlgebraParser(Node node, Parameters parameters) {
        this.node = node;
        this.parameters = parameters;
        text = new AlgebraText(node);
    }

    Sum objective() {
        Sum sum = sum();
        text.requireEnd();
        return sum;
    }

    Constraint constraint() {
        Sum first = sum();
        char relation = text.relation();
        Sum second = sum();
        if (!text.startsRelation()) {
            text.requireEnd();
            Sum difference = first.add(second, -1);
            return limited(
                    relation == '<' ? Double.NEGATIVE_INFINITY : 0,
                    difference,
                    relation == '>' ? Double.POSITIVE_INFINITY : 0);
        }
        int place = text.place();
        char again = text.relation();
        Sum third = sum();
        text.requireEnd();
        if (again != relation || relation == '=' || !first.isConstant() || !third.isConstant()) {
            throw text.error(
                    place, "a constraint with two limits has the form 2 <= x + y <= 5, with numbers at both ends");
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

    private Sum sum() {
        Sum sum = Sum.of(0);
        do {
            double sign = text.sign();
            sum.add(product(), sign);
        } while (text.peek() == '+' || text.peek() == '-');
        return sum;
    }

    private Sum product() {
        Sum product = factor();
        for (int factors = 1; text.peek() == '*' || text.peek() == '/' || startsUnsignedProduct(); factors++) {
            int place = text.place();
            boolean divides = text.accept('/');
            double sign = divides || text.accept('*') ? text.sign() : 1;
            Sum next = factor().times(sign);
            if (factors == DEEPEST) {
                throw text.error(place, "a product may have at most " + DEEPEST + " factors");
            } else if (divides && !next.isConstant()) {
                throw text.error(place, "dividing by a variable is not linear; multiply both sides by it");
            } else if (divides && next.constant() == 0) {
                throw text.error(place, "this divides by zero");
            } else if (!product.isConstant() && !next.isConstant()) {
                throw text.error(place, "a product of variables is not linear" + Parameters.HINT);
            }
            product = divides
                    ? product.over(next.constant())
                    : next.isConstant() ? product.times(next.constant()) : next.times(product.constant());
        }
        return product;
    }

    /** A number never follows without a sign, or "1 000" would be 0. */
    private boolean startsUnsignedProduct() {
        char next = text.peek();
        return text.startsName() || next == '(' || (next == '|' && !betweenBars);
    }

    private Sum factor() {
        int start = text.place();
        if (text.accept('(')) {
            return enclosed(')', false).get(0);
        } else if (text.accept('|')) {
            return function("abs", enclosed('|', false), start);
        } else if (text.startsName()) {
            return named(text.name(), start);
        }
        return Sum.of(text.number());
    }

    private Sum named(String name, int start) {
        Double parameter = parameters.value(name);
        String function = name.toLowerCase(Locale.ROOT);
        if (parameter != null) {
            return Sum.of(parameter);
        } else if (List.of("abs", "max", "min").contains(function) && text.accept('(')) {
            return function(function, enclosed(')', !function.equals("abs")), start);
        } else if (text.adjoins('(')) {
            throw text.error(
                    start,
                    "\"" + name + "\" is not a function of a linear program, which has abs, max and min."
                            + " A variable's index goes in brackets, as in x[1]");
        }
        return Sum.of(name);
    }

    private List<Sum> enclosed(char close, boolean several) {
        if (++depth > DEEPEST) {
            throw text.error(text.place(), "nesting is too deep: the limit is " + DEEPEST + " levels");
        }
        boolean outer = betweenBars;
        betweenBars = close == '|';
        List<Sum> sums = new ArrayList<>();
        do {
            sums.add(sum());
            countCases(several ? 1 : 0);
        } while (several && text.accept(','));
        if (!text.accept(close)) {
            throw text.unexpected("\"" + close + "\"");
        }
        betweenBars = outer;
        depth--;
        return sums;
    }

    private Sum function(String function, List<Sum> arguments, int start) {
        if (function.equals("abs")) {
            if (!arguments.get(0).maxima().isEmpty()) {
                throw text.error(
                        start, "an absolute value of abs, max or min is not convex, so it does not stay linear");
            }
            countCases(2);
            arguments.add(arguments.get(0).times(-1));
        } else if (arguments.size() == 1) {
            throw text.error(start, function + " needs two or more terms, with commas between them");
        } else if (function.equals("min")) {
            arguments.replaceAll(argument -> argument.times(-1));
        }
        Sum sum = Sum.of(new Sum.Maximum(function.equals("min") ? -1 : 1, arguments, function, start));
        return arguments.stream().allMatch(Sum::isConstant) ? Sum.of(sum.valueAt(name -> 0)) : sum;
    }

    private void countCases(int more) {
        cases += more;
        if (cases > MOST_CASES) {
            throw text.error(
                    text.place(), "abs, max and min have too many cases: the limit is " + Numbers.count(MOST_CASES));
        }
    }
}
