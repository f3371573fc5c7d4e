package retort.cli.scenario.lp.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A constant, plus multiples of variables, plus multiples of maxima. It is changed in place while it is parsed. */
final class Sum {
    /** What is left of terms that cancel, relative to their size, if it is only rounding: 0.1 + 0.2 − 0.3. */
    private static final double ROUNDING = 1e-15;

    /**
     * A multiple of the largest of several sums. |a| is max(a, −a), and min(a, b) is −max(−a, −b).
     *
     * @param function what the user wrote: abs, max or min
     * @param index where it starts in the text
     */
    record Maximum(double factor, List<Sum> arguments, String function, int index) {}

    private double constant;
    private final Map<String, Double> terms = new LinkedHashMap<>();
    private final List<Maximum> maxima = new ArrayList<>();

    static Sum of(double constant) {
        Sum sum = new Sum();
        sum.constant = constant;
        return sum;
    }

    static Sum of(String variable) {
        Sum sum = new Sum();
        sum.terms.put(variable, 1.0);
        return sum;
    }

    static Sum of(Maximum maximum) {
        Sum sum = new Sum();
        sum.maxima.add(maximum);
        return sum;
    }

    double constant() {
        return constant;
    }

    Map<String, Double> terms() {
        return Collections.unmodifiableMap(terms);
    }

    List<Maximum> maxima() {
        return Collections.unmodifiableList(maxima);
    }

    /** Every variable that it names, also inside a maximum. */
    Stream<String> variables() {
        Stream<Sum> arguments = maxima.stream().flatMap(maximum -> maximum.arguments.stream());
        return Stream.concat(terms.keySet().stream(), arguments.flatMap(Sum::variables));
    }

    boolean isConstant() {
        return terms.isEmpty() && maxima.isEmpty();
    }

    /** Adds another sum, multiplied by one number and divided by another, so that 7/3 is rounded once. */
    private Sum add(Sum other, double times, double over) {
        constant = plus(constant, other.constant * times / over);
        other.terms.forEach((name, value) -> terms.merge(name, value * times / over, Sum::plus));
        for (Maximum maximum : other.maxima) {
            maxima.add(new Maximum(maximum.factor * times / over, maximum.arguments, maximum.function, maximum.index));
        }
        return this;
    }

    Sum add(Sum other, double times) {
        return add(other, times, 1);
    }

    /** A new sum. */
    Sum times(double factor) {
        return new Sum().add(this, factor, 1);
    }

    /** A new sum. */
    Sum over(double divisor) {
        return new Sum().add(this, 1, divisor);
    }

    double valueAt(ToDoubleFunction<String> variables) {
        double value = constant;
        for (Map.Entry<String, Double> term : terms.entrySet()) {
            value += term.getValue() * variables.applyAsDouble(term.getKey());
        }
        for (Maximum maximum : maxima) {
            double largest = Double.NEGATIVE_INFINITY;
            for (Sum argument : maximum.arguments) {
                largest = Math.max(largest, argument.valueAt(variables));
            }
            value += maximum.factor * largest;
        }
        return value;
    }

    private static double plus(double a, double b) {
        return Math.abs(a + b) < ROUNDING * Math.abs(a) ? 0 : a + b;
    }
}
