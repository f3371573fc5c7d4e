package retort.mixing.rates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import retort.mixing.Energy;
import retort.mixing.ReactorException;
import retort.mixing.ReactorProblem;
import retort.mixing.kinetics.RateConstant;
import retort.mixing.kinetics.RateLaw;
import retort.mixing.kinetics.Reaction;

/**
 * The net rate r(c) of a problem's reactions and energy balance, on states laid out by {@link StateLayout}.
 *
 * <p>It holds no scratch space, so threads can share it, and {@link #rates} and {@link #jacobian} allocate nothing.
 * Neither throws: a trial step may visit any state, so a rate with no value is NaN or infinite, and a solver that
 * cannot get past one calls {@link #failure}.
 */
public final class RateSystem {
    /** Near a fast equilibrium two huge rates all but cancel. Added one by one, they would round the slow ones away. */
    record Direction(Step forward, @Nullable Step backward) {}

    private final StateLayout layout;
    private final int size;
    private final Step[] steps;

    /** The steps, each with the one that undoes it, if any. */
    private final Direction[] paired;

    private final boolean[] ramped;

    /** Ua/ρc, in 1/time. */
    private final double coolingRate;

    private final double coolantTemperature;

    private volatile @Nullable RateStructure structure;

    private RateSystem(ReactorProblem problem) {
        layout = new StateLayout(problem);
        size = layout.size();
        double heatCapacity = Double.POSITIVE_INFINITY;
        if (problem.energy() instanceof Energy.Cooled cooled) {
            heatCapacity = cooled.heatCapacity();
            coolingRate = cooled.wallCoefficient() / heatCapacity;
            coolantTemperature = cooled.coolantTemperature();
        } else {
            if (problem.energy() instanceof Energy.Adiabatic adiabatic) {
                heatCapacity = adiabatic.heatCapacity();
            }
            coolingRate = 0;
            coolantTemperature = 0;
        }
        List<Step> compiled = new ArrayList<>();
        for (Reaction reaction : problem.reactions()) {
            compile(reaction, heatCapacity, compiled);
        }
        steps = compiled.toArray(new Step[0]);
        paired = pair(steps);
        ramped = new boolean[size];
        for (Step step : steps) {
            step.markRamps(ramped);
        }
    }

    /**
     * Compiles a problem's kinetics.
     *
     * @throws IllegalArgumentException if a rate uses an unknown species, or a temperature that the problem lacks
     */
    public static RateSystem of(ReactorProblem problem) {
        return new RateSystem(problem);
    }

    public StateLayout layout() {
        return layout;
    }

    /** Returns the number of components of a state. */
    public int size() {
        return size;
    }

    /** Writes r(c) into the first {@link #size} entries of {@code dcdt}. Both arrays may be longer. */
    public void rates(double[] state, double[] dcdt) {
        for (int i = 0; i < size; i++) {
            dcdt[i] = 0;
        }
        for (Direction direction : paired) {
            Step step = direction.forward();
            Step backward = direction.backward();
            double rate = backward == null ? step.rate(state) : step.rate(state) - backward.rate(state);
            int[] changed = step.changed;
            double[] change = step.change;
            for (int p = 0; p < changed.length; p++) {
                dcdt[changed[p]] += change[p] * rate;
            }
        }
        if (coolingRate > 0) {
            dcdt[size - 1] += coolingRate * (coolantTemperature - state[size - 1]);
        }
    }

    /** Writes ∂rᵢ/∂cⱼ into {@code jacobian[i * stride + j]} for i, j below {@link #size}, and touches nothing else. */
    public void jacobian(double[] state, double[] jacobian, int stride) {
        for (int i = 0; i < size; i++) {
            Arrays.fill(jacobian, i * stride, i * stride + size, 0);
        }
        for (Step step : steps) {
            step.addJacobian(state, jacobian, stride);
        }
        if (coolingRate > 0) {
            jacobian[(size - 1) * (stride + 1)] -= coolingRate;
        }
    }

    /**
     * Tells whether a reactant may run out in finite time. Its rate then has a corner at its depletion level, and an
     * integrator's absolute tolerance for it should lie below that level.
     */
    public boolean canRunOut(int component) {
        return ramped[component];
    }

    /** Tells whether r is linear in the state, so that micromixing has no effect and the steady state is unique. */
    public boolean isLinear() {
        for (Step step : steps) {
            if (!(step instanceof PowerLawStep law && law.isFirstOrder())) {
                return false;
            }
        }
        return true;
    }

    /** Returns the change of each component per unit extent of each reaction, and of each reverse reaction. */
    public double[][] directions() {
        double[][] directions = new double[steps.length][size];
        for (int j = 0; j < steps.length; j++) {
            for (int p = 0; p < steps[j].changed.length; p++) {
                directions[j][steps[j].changed[p]] = steps[j].change[p];
            }
        }
        return directions;
    }

    /** Returns what the form of the rates implies. */
    public RateStructure structure() {
        RateStructure known = structure;
        if (known == null) {
            known = new RateStructure(steps, directions(), size);
            structure = known;
        }
        return known;
    }

    /** Bounds the relative error that the depletion levels leave in a state, or in several one after another. */
    public double depletionError(double[] states) {
        double[] error = new double[size];
        for (int i = 0; i < states.length; i++) {
            if (ramped[i % size] && states[i] < layout.depletionLevel(i % size)) {
                error[i % size] = layout.depletionLevel(i % size);
            }
        }
        return layout.relativeError(error);
    }

    /** Returns the exception for a solver that cannot go on from a state. It names the reaction at fault. */
    public ReactorException failure(double[] state) {
        return new Diagnosis(steps, layout, state).failure();
    }

    /** Returns the equation of the reaction whose rate is largest at a state, or has no value there. */
    public String fastestReaction(double[] state) {
        return new Diagnosis(steps, layout, state).fastestReaction();
    }

    /** Tells whether a state lies a million times beyond the scale of the feed, or is not a number. */
    public boolean hasRunAway(double[] state) {
        return new Diagnosis(steps, layout, state).hasRunAway();
    }

    Direction[] pairedSteps() {
        return paired.clone();
    }

    Step[] steps() {
        return steps.clone();
    }

    private static Direction[] pair(Step[] steps) {
        List<Direction> directions = new ArrayList<>();
        boolean[] taken = new boolean[steps.length];
        for (int j = 0; j < steps.length; j++) {
            Step backward = null;
            for (int k = j + 1; k < steps.length && !taken[j] && backward == null; k++) {
                if (!taken[k] && steps[k].undoes(steps[j])) {
                    taken[k] = true;
                    backward = steps[k];
                }
            }
            if (!taken[j]) {
                directions.add(new Direction(steps[j], backward));
            }
        }
        return directions.toArray(new Direction[0]);
    }

    private void compile(Reaction reaction, double heatCapacity, List<Step> into) {
        double[] stoichiometry = new double[size];
        for (String name : reaction.equation().species()) {
            stoichiometry[layout.indexOf(name, reaction)] = reaction.equation().coefficient(name);
        }
        if (layout.temperatureIndex() >= 0) {
            stoichiometry[layout.temperatureIndex()] = -reaction.heatOfReaction() / heatCapacity;
        }
        if (reaction.rate() instanceof RateLaw.Formula formula) {
            into.add(new FormulaStep(reaction, stoichiometry, formula, layout));
        } else if (reaction.rate() instanceof RateLaw.PowerLaw law) {
            Map<String, Double> orders = new LinkedHashMap<>(reaction.equation().reactants());
            orders.putAll(law.orders());
            addPowerLaw(reaction, stoichiometry, law.k(), orders, into);
            double[] reversed = new double[size];
            for (int i = 0; i < size; i++) {
                reversed[i] = -stoichiometry[i];
            }
            addPowerLaw(reaction, reversed, law.kReverse(), reaction.equation().products(), into);
        }
    }

    private void addPowerLaw(
            Reaction reaction, double[] stoichiometry, RateConstant k, Map<String, Double> orders, List<Step> into) {
        if (k.value() > 0) {
            into.add(new PowerLawStep(reaction, stoichiometry, k, orders, layout));
        }
    }
}
