package retort.mixing;

import java.util.List;
import java.util.Optional;

/**
 * What a model predicts, with its evidence. It is immutable. Only Retort implements this interface, and later releases
 * may add methods to it.
 */
public interface ReactorResult {
    /** Returns what leaves. Of several steady states, it is the one reached from a vessel that starts full of feed. */
    FluidState outlet();

    /** Returns Danckwerts' degree of segregation J, from 0 to 1, or NaN where the RTD leaves it undefined. */
    double segregation();

    /** Estimates the numerical error, in the measure that {@link ReactorProblem#tolerance()} bounds. */
    double error();

    /** Tells whether the solver reached the accuracy asked of it. */
    boolean converged();

    /** Returns what the user should know about this result, a sentence each. */
    List<String> warnings();

    /**
     * Returns the steady states found, by rising conversion of the first fed species. It is empty for a model that
     * does not look for them.
     */
    List<SteadyState> steadyStates();

    /** Returns the standard errors if the result is a random sample. {@link #error} is then the largest of them. */
    Optional<Scatter> standardError();

    /** Returns what leaves each unit of a network, in the order written. It is empty for other models. */
    List<UnitState> units();

    /** Computes the profile along each unit of a network. It is empty for other models. */
    List<Profile> profiles();

    /** Returns the variance over time of each number in {@link #outlet}, if the flows fluctuate. */
    Optional<Scatter> variance();
}
