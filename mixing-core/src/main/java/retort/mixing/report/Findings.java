package retort.mixing.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import retort.mixing.FluidState;
import retort.mixing.Profile;
import retort.mixing.ReactorResult;
import retort.mixing.Scatter;
import retort.mixing.SteadyState;
import retort.mixing.UnitState;

/**
 * A {@link ReactorResult} as a solver builds it. Each {@code with} method returns a changed copy.
 *
 * @param profileSource computes the profiles, which are dear and seldom wanted
 */
public record Findings(
        FluidState outlet,
        double segregation,
        double error,
        boolean converged,
        List<String> warnings,
        List<SteadyState> steadyStates,
        Optional<Scatter> standardError,
        List<UnitState> units,
        Supplier<List<Profile>> profileSource,
        Optional<Scatter> variance)
        implements ReactorResult {
    private static final Supplier<List<Profile>> NO_PROFILES = List::of;

    /** Makes a result with no warnings and no details. */
    public Findings(FluidState outlet, double segregation, double error, boolean converged) {
        this(
                outlet,
                segregation,
                error,
                converged,
                List.of(),
                List.of(),
                Optional.empty(),
                List.of(),
                NO_PROFILES,
                Optional.empty());
    }

    /** Returns this result with one more warning. */
    public Findings withWarning(String warning) {
        List<String> all = new ArrayList<>(warnings);
        all.add(warning);
        return new Findings(
                outlet,
                segregation,
                error,
                converged,
                List.copyOf(all),
                steadyStates,
                standardError,
                units,
                profileSource,
                variance);
    }

    /** Returns this result with the list of all steady states. */
    public Findings withSteadyStates(List<SteadyState> states) {
        return new Findings(
                outlet,
                segregation,
                error,
                converged,
                warnings,
                List.copyOf(states),
                standardError,
                units,
                profileSource,
                variance);
    }

    /** Returns this result with the standard errors of its outlet. */
    public Findings withStandardError(Scatter errors) {
        return new Findings(
                outlet,
                segregation,
                error,
                converged,
                warnings,
                steadyStates,
                Optional.of(errors),
                units,
                profileSource,
                variance);
    }

    /** Returns this result with the state of each unit of a network, and the means to compute its profiles. */
    public Findings withUnits(List<UnitState> states, Supplier<List<Profile>> alongUnits) {
        return new Findings(
                outlet,
                segregation,
                error,
                converged,
                warnings,
                steadyStates,
                standardError,
                List.copyOf(states),
                alongUnits,
                variance);
    }

    /** Returns this result with the variance of its outlet over time. */
    public Findings withVariance(Scatter variances) {
        return new Findings(
                outlet,
                segregation,
                error,
                converged,
                warnings,
                steadyStates,
                standardError,
                units,
                profileSource,
                Optional.of(variances));
    }

    @Override
    public List<Profile> profiles() {
        return profileSource.get();
    }

    @Override
    public String toString() {
        return "ReactorResult[outlet=" + outlet + ", segregation=" + segregation + ", error=" + error + ", warnings="
                + warnings + "]";
    }
}
