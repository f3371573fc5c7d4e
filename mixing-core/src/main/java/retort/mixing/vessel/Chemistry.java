package retort.mixing.vessel;

import java.util.Arrays;
import java.util.List;
import retort.mixing.Feed;
import retort.mixing.ReactorException;
import retort.mixing.ReactorProblem;
import retort.mixing.ode.IntegrationException;
import retort.mixing.rates.RateSystem;
import retort.mixing.rates.StateLayout;

/** The part of a problem that does not depend on the vessel: rates, feeds and scales. Threads can share it. */
public final class Chemistry {
    /** A tenth of the absolute temperature changes a rate about as much as the whole of a concentration does. */
    private static final double TEMPERATURE_SHARE = 0.1;

    /** The reciprocal of a slower pace could not be doubled many times before it overflows. */
    private static final double SLOWEST = 1e-280;

    private final ReactorProblem problem;
    private final RateSystem rates;
    private final double[] feed;
    private final double[] scale;
    private final double[] depletion;
    private final double depletionBias;
    private final double[][] streams;
    private final double[] fractions;
    private final double feedPace;

    Chemistry(ReactorProblem problem) {
        this.problem = problem;
        rates = RateSystem.of(problem);
        StateLayout layout = rates.layout();
        feed = layout.feed();
        scale = new double[feed.length];
        for (int i = 0; i < scale.length; i++) {
            scale[i] = layout.scale(i) * (i == layout.temperatureIndex() ? TEMPERATURE_SHARE : 1);
        }
        depletion = new double[feed.length];
        for (int i = 0; i < depletion.length; i++) {
            depletion[i] = rates.canRunOut(i) ? layout.depletionLevel(i) : 0;
        }
        depletionBias = layout.relativeError(depletion);
        List<Feed> feeds = problem.feeds();
        streams = new double[feeds.size()][];
        fractions = new double[feeds.size()];
        for (int k = 0; k < streams.length; k++) {
            streams[k] = layout.feed(k);
            fractions[k] = feeds.get(k).fraction();
        }
        feedPace = pace(feed);
    }

    /** Whether another problem differs from this one in its RTD at most. */
    boolean serves(ReactorProblem other) {
        return problem.tolerance() == other.tolerance()
                && problem.reactions().equals(other.reactions())
                && problem.feeds().equals(other.feeds())
                && problem.temperature().equals(other.temperature())
                && problem.energy().equals(other.energy())
                && layout().species().equals(other.species());
    }

    public RateSystem rates() {
        return rates;
    }

    public StateLayout layout() {
        return rates.layout();
    }

    public int size() {
        return feed.length;
    }

    /** A new array with the flow-weighted feed c₀. */
    public double[] feed() {
        return feed.clone();
    }

    /** The number of feeds that enter unmixed. */
    public int streams() {
        return streams.length;
    }

    /** A new array with one of the unmixed feeds. */
    public double[] stream(int k) {
        return streams[k].clone();
    }

    /** New arrays with all of the unmixed feeds. */
    public double[][] streamStates() {
        double[][] copies = new double[streams.length][];
        Arrays.setAll(copies, this::stream);
        return copies;
    }

    public double fraction(int k) {
        return fractions[k];
    }

    public double scale(int component) {
        return scale[component];
    }

    double[] scales() {
        return scale.clone();
    }

    /** Writes the tolerance times the scale of each component, or times its value where that is greater. */
    public void errorScale(double tolerance, double[] state, double[] allowed) {
        for (int i = 0; i < scale.length; i++) {
            allowed[i] = tolerance * Math.max(scale[i], Math.abs(state[i]));
        }
    }

    /** The {@link #pace} of the flow-weighted feed. */
    public double feedPace() {
        return feedPace;
    }

    /** The reciprocal of the shortest time in which fluid in this state changes by much, or answers an upset. */
    public double pace(double[] state) {
        int size = size();
        double[] slope = new double[size];
        double[] jacobian = new double[size * size];
        rates.rates(state, slope);
        rates.jacobian(state, jacobian, size);
        double pace = 0;
        for (int i = 0; i < size; i++) {
            pace = Math.max(pace, Math.max(Math.abs(slope[i]) / scale[i], Math.abs(jacobian[i * size + i])));
        }
        return Double.isFinite(pace) && pace > SLOWEST ? pace : 0;
    }

    /** The gap between two outlets, in the measure that the problem's tolerance bounds. */
    public double gap(double[] first, double[] second) {
        return layout().gap(first, second);
    }

    /** Whether any reactant may run out in finite time. */
    public boolean canRunOut() {
        return depletionBias() > 0;
    }

    /** The error from smoothing the corner at which a reactant runs out. */
    double depletionBias() {
        return depletionBias;
    }

    /** A new array with the level under which each reactant counts as used up, or 0 if it never is. */
    public double[] depletionLevels() {
        return depletion.clone();
    }

    /** The warning that a start from reacted fluid ends at this outlet. */
    public String otherSteadyState(double[] outlet) {
        double[] shown = new double[outlet.length];
        Arrays.setAll(shown, i -> Math.max(0, outlet[i]));
        return "there is more than one steady state: this is the one reached from a vessel full of feed, and a start"
                + " from reacted fluid ends at " + layout().describe(shown);
    }

    /** The warning that this outlet depends on where the tail is cut, since growth that outruns washout has no mean. */
    public String mayBlowUp(double[] outlet) {
        return "the kinetics may blow up: " + rates.fastestReaction(outlet) + " has taken the outlet to "
                + layout().describe(outlet);
    }

    /** Explains, in the user's terms, why an integration stopped at this state. */
    public ReactorException failure(IntegrationException cause, double[] state) {
        return cause.ranOutOfSteps()
                ? new ReactorException(cause.getMessage() + ", at " + layout().describe(state)
                        + "; the fastest reaction there is " + rates.fastestReaction(state))
                : rates.failure(state);
    }
}
