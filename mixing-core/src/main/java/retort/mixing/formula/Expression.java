package retort.mixing.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A formula as a list of operations on numbered slots: the variables, the constants, and then each operation's result.
 * One pass forward gives its value, and one pass back gives all of its exact derivatives (reverse-mode automatic
 * differentiation), so both cost in proportion to its length. Threads can share it, and it allocates nothing.
 */
public final class Expression {
    /** The slots and the derivative by each. No character of a formula needs more than two slots. */
    private record Scratch(double[] values, double[] slopes) {}

    private static final ThreadLocal<Scratch> SCRATCH = new ThreadLocal<>() {
        @Override
        protected Scratch initialValue() {
            return new Scratch(new double[2 * FormulaParser.MAX_LENGTH], new double[2 * FormulaParser.MAX_LENGTH]);
        }
    };

    private final int[] components;
    private final double[] constants;
    private final Operation[] operations;

    /** The slots of the operands a and b of each operation. */
    private final int[] first;

    private final int[] second;
    private final int firstResult;
    private final int answer;

    /** Lays out a tree whose variable v is the component {@code components[v]} of a state. */
    Expression(Term tree, int[] components) {
        this.components = components;
        List<Term.Constant> numbers = new ArrayList<>();
        List<Term.Applied> steps = new ArrayList<>();
        collect(tree, numbers, steps);
        Map<Term, Integer> slots = new IdentityHashMap<>();
        constants = new double[numbers.size()];
        for (int c = 0; c < constants.length; c++) {
            constants[c] = numbers.get(c).number();
            slots.put(numbers.get(c), components.length + c);
        }
        firstResult = components.length + constants.length;
        operations = new Operation[steps.size()];
        first = new int[steps.size()];
        second = new int[steps.size()];
        for (int k = 0; k < operations.length; k++) {
            Term.Applied step = steps.get(k);
            operations[k] = step.operation();
            first[k] = slotOf(step.a(), slots);
            second[k] = slotOf(step.b(), slots);
            slots.put(step, firstResult + k);
        }
        answer = slotOf(tree, slots);
    }

    /** Lists the constants, and each operation after those of its operands. */
    private static void collect(Term term, List<Term.Constant> numbers, List<Term.Applied> steps) {
        if (term instanceof Term.Applied step) {
            collect(step.a(), numbers, steps);
            collect(step.b(), numbers, steps);
            steps.add(step);
        } else if (term instanceof Term.Constant number) {
            numbers.add(number);
        }
    }

    private static int slotOf(Term term, Map<Term, Integer> slots) {
        return term instanceof Term.Variable variable ? variable.number() : Objects.requireNonNull(slots.get(term));
    }

    /** Returns the value when component i is the greater of {@code state[i]} and {@code floor[i]}. */
    public double value(double[] state, double[] floor) {
        double[] values = SCRATCH.get().values();
        evaluate(state, floor, values);
        return values[answer];
    }

    /**
     * Returns an array that begins with the derivative by each variable, at the point where {@link #value} would be
     * taken. The array belongs to this thread, and its next call of this method overwrites it.
     */
    public double[] slopes(double[] state, double[] floor) {
        Scratch scratch = SCRATCH.get();
        double[] values = scratch.values();
        double[] slopes = scratch.slopes();
        evaluate(state, floor, values);
        Arrays.fill(slopes, 0, firstResult + operations.length, 0);
        slopes[answer] = 1;
        for (int k = operations.length - 1; k >= 0; k--) {
            double slope = slopes[firstResult + k];
            // A term that has no effect passes none on, even if its own slope is infinite, as a root's is at 0.
            if (slope != 0) {
                double a = values[first[k]];
                double b = values[second[k]];
                double result = values[firstResult + k];
                slopes[first[k]] += slope * operations[k].slopeByFirst(a, b, result);
                if (!isConstant(second[k])) {
                    slopes[second[k]] += slope * operations[k].slopeBySecond(a, b, result);
                }
            }
        }
        return slopes;
    }

    private boolean isConstant(int slot) {
        return slot >= components.length && slot < firstResult;
    }

    private void evaluate(double[] state, double[] floor, double[] values) {
        for (int v = 0; v < components.length; v++) {
            values[v] = Math.max(state[components[v]], floor[components[v]]);
        }
        System.arraycopy(constants, 0, values, components.length, constants.length);
        for (int k = 0; k < operations.length; k++) {
            values[firstResult + k] = operations[k].apply(values[first[k]], values[second[k]]);
        }
    }
}
