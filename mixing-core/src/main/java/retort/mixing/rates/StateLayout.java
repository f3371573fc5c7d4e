package retort.mixing.rates;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import retort.mixing.Energy;
import retort.mixing.Feed;
import retort.mixing.FluidState;
import retort.mixing.ReactorException;
import retort.mixing.ReactorProblem;
import retort.mixing.Scatter;
import retort.mixing.kinetics.Reaction;
import retort.mixing.report.Digits;
import retort.mixing.report.Findings;

/**
 * The passage between names and arrays. A state holds the concentration of each species and then, unless the reactor
 * is isothermal, the temperature. A solver may append components of its own, such as mean age; they are ignored here.
 */
public final class StateLayout {
    /** The depletion level's share of the tolerance: small enough to leave nearly all of it to the solver. */
    private static final double DEPLETION_SHARE = 1e-2;

    /** How many times its feed a species may leave at, and still be held to an absolute tolerance. */
    private static final double MOST_GROWTH = 1e4;

    /** A message names no more species than this. */
    private static final int MAX_DESCRIBED = 12;

    private final ReactorProblem problem;
    private final List<String> species;
    private final int temperatureIndex;
    private final double[] feed;
    private final double[] scale;
    private final double largestFeed;

    StateLayout(ReactorProblem problem) {
        this.problem = problem;
        species = problem.species();
        temperatureIndex = problem.energy() instanceof Energy.Isothermal ? -1 : species.size();
        if (temperatureIndex >= 0 && problem.temperature().isEmpty()) {
            throw new IllegalArgumentException("an energy balance needs the feed's temperature");
        }
        feed = new double[size()];
        for (Feed stream : problem.feeds()) {
            double[] state = stateOf(stream.composition());
            for (int i = 0; i < species.size(); i++) {
                feed[i] += stream.fraction() * state[i];
            }
        }
        double largest = 0;
        for (double c : feed) {
            largest = Math.max(largest, c);
        }
        largestFeed = largest > 0 ? largest : 1;
        if (temperatureIndex >= 0) {
            feed[temperatureIndex] = problem.temperature().orElseThrow();
        }
        scale = inheritedScales();
    }

    /** Returns the number of components. */
    public int size() {
        return species.size() + (temperatureIndex < 0 ? 0 : 1);
    }

    public List<String> species() {
        return species;
    }

    /** Returns the place of the temperature, or −1 if the reactor is isothermal. */
    public int temperatureIndex() {
        return temperatureIndex;
    }

    /** Returns a new array with the flow-weighted feed. */
    public double[] feed() {
        return feed.clone();
    }

    /** Returns a new array with one of the problem's unmixed feeds. */
    public double[] feed(int stream) {
        return stateOf(problem.feeds().get(stream).composition());
    }

    /** Returns a new array with a composition, at the feed's temperature. */
    public double[] stateOf(Map<String, Double> composition) {
        double[] state = new double[size()];
        for (int i = 0; i < species.size(); i++) {
            state[i] = composition.getOrDefault(species.get(i), 0.0);
        }
        if (temperatureIndex >= 0) {
            state[temperatureIndex] = problem.temperature().orElseThrow();
        }
        return state;
    }

    /**
     * Returns the size against which a solver should measure a component's error: a fed species' own feed
     * concentration, however dilute; for any other, that of the scarcest reactant it comes from; and the feed's
     * temperature.
     */
    public double scale(int component) {
        return scale[component];
    }

    /** Returns a new array with the {@link #scale} of each component. */
    public double[] scales() {
        return scale.clone();
    }

    /** Returns the concentration under which a reactant counts as running out. It is far below the tolerance. */
    public double depletionLevel(int component) {
        return DEPLETION_SHARE * Math.min(problem.tolerance(), ReactorProblem.DEFAULT_TOLERANCE) * scale[component];
    }

    /** Names a state. A concentration that rounding has made negative is reported as 0. */
    public FluidState fluid(double[] state) {
        Map<String, Double> concentrations = new LinkedHashMap<>();
        Map<String, Double> conversion = new LinkedHashMap<>();
        for (int i = 0; i < species.size(); i++) {
            double c = Math.max(state[i], 0);
            concentrations.put(species.get(i), c);
            if (feed[i] > 0) {
                conversion.put(species.get(i), 1 - c / feed[i]);
            }
        }
        return new FluidState(
                concentrations,
                conversion,
                temperatureIndex < 0 ? OptionalDouble.empty() : OptionalDouble.of(state[temperatureIndex]));
    }

    /** Names the standard errors of a state's components. */
    public Scatter standardError(double[] errors) {
        return scatter(errors, 1);
    }

    /** Names the variances of a state's components. */
    public Scatter variance(double[] variances) {
        return scatter(variances, 2);
    }

    /** Names a measure of scatter whose unit is the concentration's to this power, 1 or 2. */
    private Scatter scatter(double[] values, int power) {
        FluidState named = fluid(values);
        Map<String, Double> conversion = new LinkedHashMap<>();
        for (int i = 0; i < species.size(); i++) {
            if (feed[i] > 0) {
                conversion.put(species.get(i), power == 1 ? values[i] / feed[i] : values[i] / feed[i] / feed[i]);
            }
        }
        return new Scatter(named.concentrations(), conversion, named.temperature());
    }

    /**
     * Returns the error that the tolerance bounds, given that of each component: the largest of the concentrations'
     * errors over the largest feed concentration, and the errors of the fed species' conversions.
     */
    public double relativeError(double[] absoluteError) {
        double worst = 0;
        for (int i = 0; i < species.size(); i++) {
            worst = Math.max(worst, Math.abs(absoluteError[i]) / (feed[i] > 0 ? feed[i] : largestFeed));
        }
        return worst;
    }

    /**
     * As {@link #relativeError(double[])} near a given state, and with the temperature. A trace that is fed and then
     * made in bulk has a conversion that doubles cannot hold to an absolute tolerance, so past a ten-thousandfold
     * growth its error counts relative to the state.
     */
    public double relativeError(double[] absoluteError, double[] state) {
        double[] counted = new double[size()];
        for (int i = 0; i < counted.length; i++) {
            double growth = feed[i] > 0 ? Math.abs(state[i]) / feed[i] : 0;
            counted[i] = Math.abs(absoluteError[i]) / Math.max(1, growth / MOST_GROWTH);
        }
        double error = relativeError(counted);
        return temperatureIndex < 0 ? error : Math.max(error, counted[temperatureIndex] / feed[temperatureIndex]);
    }

    /** Returns the gap between a state and a better estimate of it, in the measure that the tolerance bounds. */
    public double gap(double[] first, double[] second) {
        double[] difference = new double[size()];
        for (int i = 0; i < difference.length; i++) {
            difference[i] = first[i] - second[i];
        }
        return relativeError(difference, second);
    }

    /** Returns a deterministic model's result, which carries a warning if {@code error} exceeds the tolerance. */
    public Findings result(double[] outlet, double segregation, double error) {
        requireAboveAbsoluteZero(outlet);
        boolean converged = error <= problem.tolerance();
        Findings result = new Findings(fluid(outlet), segregation, error, converged);
        return converged
                ? result
                : result.withWarning("the estimated error, " + Digits.brief(error) + ", is above the tolerance, "
                        + Digits.brief(problem.tolerance()));
    }

    /** Refuses a state that rates which ignore temperature have cooled past 0 K. */
    public void requireAboveAbsoluteZero(double[] state) {
        if (temperatureIndex >= 0 && state[temperatureIndex] <= 0) {
            throw frozen(state);
        }
    }

    /** Returns a state as text for a message, such as {@code A = 0.5, B = 0, T = 310 K}. */
    public String describe(double[] state) {
        StringJoiner text = new StringJoiner(", ");
        for (int i = 0; i < Math.min(species.size(), MAX_DESCRIBED); i++) {
            text.add(species.get(i) + " = " + Digits.brief(state[i]));
        }
        if (species.size() > MAX_DESCRIBED) {
            text.add("...");
        }
        if (temperatureIndex >= 0) {
            text.add("T = " + Digits.brief(state[temperatureIndex]) + " K");
        }
        return text.toString();
    }

    ReactorException frozen(double[] state) {
        return new ReactorException("the temperature falls to absolute zero, at " + describe(state)
                + "; check the units of the heats of reaction and of the heat capacity");
    }

    int indexOf(String name, Reaction user) {
        int index = species.indexOf(name);
        if (index < 0) {
            throw new IllegalArgumentException(
                    "the rate of " + user.equation() + " uses " + name + ", which is in no feed and no equation");
        }
        return index;
    }

    double feedTemperature(Reaction user) {
        if (problem.temperature().isEmpty()) {
            throw new IllegalArgumentException("the rate of " + user.equation() + " needs the feed's temperature");
        }
        return problem.temperature().orElseThrow();
    }

    private double[] inheritedScales() {
        double[] scales = feed.clone();
        // Each pass reaches the products of one more step along a chain of reactions.
        boolean reachedMore = true;
        while (reachedMore) {
            reachedMore = false;
            for (Reaction reaction : problem.reactions()) {
                Map<String, Double> left = reaction.equation().reactants();
                Map<String, Double> right = reaction.equation().products();
                reachedMore |= inherit(left, right, scales);
                reachedMore |= reaction.equation().reversible() && inherit(right, left, scales);
            }
        }
        for (int i = 0; i < scales.length; i++) {
            scales[i] = scales[i] > 0 ? scales[i] : largestFeed;
        }
        return scales;
    }

    private boolean inherit(Map<String, Double> from, Map<String, Double> to, double[] scales) {
        double scarcest = Double.POSITIVE_INFINITY;
        for (String name : from.keySet()) {
            scarcest = Math.min(scarcest, scales[species.indexOf(name)]);
        }
        boolean changed = false;
        for (String name : to.keySet()) {
            int i = species.indexOf(name);
            if (scarcest > 0 && feed[i] == 0 && (scales[i] == 0 || scarcest < scales[i])) {
                scales[i] = scarcest;
                changed = true;
            }
        }
        return changed;
    }
}
