package retort.mixing.rates;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import retort.mixing.formula.Expression;
import retort.mixing.formula.FormulaParser;
import retort.mixing.kinetics.RateLaw;
import retort.mixing.kinetics.Reaction;

/**
 * A rate given by a formula, which need not vanish with its reactants.
 *
 * <p>The formula sees a consumed species as no less than its depletion level ε, and under ε the rate is scaled by c/ε.
 * For a rate that is first order near zero this changes nothing; any other is stopped as {@link PowerLawStep} stops
 * one. When the rate is negative, it is the products that are consumed.
 */
final class FormulaStep extends Step {
    private static final String TEMPERATURE = "T";

    private final Expression formula;
    private final int[] variables;

    /** The least value that the formula sees of each component: above 0 for those consumed in that direction. */
    private final double[] forwardFloor;

    private final double[] backwardFloor;

    FormulaStep(Reaction reaction, double[] stoichiometry, RateLaw.Formula law, StateLayout layout) {
        super(reaction, stoichiometry);
        Map<String, Double> constants = new HashMap<>(law.parameters());
        List<String> used = new ArrayList<>(law.variables().keySet());
        boolean usesTemperature =
                used.contains(TEMPERATURE) && !layout.species().contains(TEMPERATURE);
        if (usesTemperature && layout.temperatureIndex() < 0) {
            constants.put(TEMPERATURE, layout.feedTemperature(reaction));
            used.remove(TEMPERATURE);
        }
        variables = new int[used.size()];
        for (int v = 0; v < variables.length; v++) {
            String name = used.get(v);
            variables[v] = usesTemperature && name.equals(TEMPERATURE)
                    ? layout.temperatureIndex()
                    : layout.indexOf(name, reaction);
        }
        formula = FormulaParser.compile(law.text(), constants, variables);
        forwardFloor = new double[layout.size()];
        backwardFloor = new double[layout.size()];
        for (int i = 0; i < layout.species().size(); i++) {
            forwardFloor[i] = stoichiometry[i] < 0 ? layout.depletionLevel(i) : 0;
            backwardFloor[i] = stoichiometry[i] > 0 ? layout.depletionLevel(i) : 0;
        }
    }

    @Override
    double rate(double[] state) {
        double forward = formula.value(state, forwardFloor);
        double[] floor = forward < 0 ? backwardFloor : forwardFloor;
        double rate = forward < 0 ? Math.min(formula.value(state, floor), 0) : forward;
        return rate * sign(state, floor) * ramp(state, floor, -1);
    }

    @Override
    void addJacobian(double[] state, double[] jacobian, int stride) {
        double[] floor = formula.value(state, forwardFloor) < 0 ? backwardFloor : forwardFloor;
        double sign = sign(state, floor);
        double ramp = sign * ramp(state, floor, -1);
        double[] slopes = formula.slopes(state, floor);
        for (int v = 0; v < variables.length; v++) {
            if (state[variables[v]] >= floor[variables[v]]) {
                // A root of a species that is absent has an infinite slope, which no solver can use.
                addColumn(variables[v], Double.isFinite(slopes[v]) ? slopes[v] * ramp : 0, jacobian, stride);
            }
        }
        for (int i : changed) {
            if (floor[i] > 0 && state[i] < floor[i]) {
                double slope = formula.value(state, floor) * sign * ramp(state, floor, i) / floor[i];
                addColumn(i, state[i] < 0 ? -slope : slope, jacobian, stride);
            }
        }
    }

    @Override
    boolean mayDivideByZero() {
        return true;
    }

    @Override
    void markRamps(boolean[] ramped) {
        for (int i : changed) {
            ramped[i] |= forwardFloor[i] > 0;
        }
    }

    /** Returns the product of |c|/ε over the depleted species, but for one. */
    private double ramp(double[] state, double[] floor, int omitted) {
        double ramp = 1;
        for (int i : changed) {
            if (floor[i] > 0 && state[i] < floor[i] && i != omitted) {
                ramp *= Math.abs(state[i]) / floor[i];
            }
        }
        return ramp;
    }

    /** Returns −1 if a consumed species has gone negative, so that the reaction gives it back. */
    private double sign(double[] state, double[] floor) {
        for (int i : changed) {
            if (floor[i] > 0 && state[i] < 0) {
                return -1;
            }
        }
        return 1;
    }
}
