package retort.mixing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a model predicts, with its evidence. Immutable: each {@code with} method returns a changed copy. */
public final class ReactorResult {
    private final FluidState outlet;
    private final double segregation;
    private final double error;
    private final boolean converged;
    private List<String> warnings = List.of();
    private List<SteadyState> steadyStates = List.of();
    private Optional<StandardError> standardError = Optional.empty();

    private List<UnitState> units = List.of();
    private @Nullable Supplier<List<Profile>> profiles;
    private Optional<FluidState> variance = Optional.empty();

    /** Makes a result with no warnings. The accessors say what each argument means. */
    public ReactorResult(FluidState outlet, double segregation, double error, boolean converged) {
        this.outlet = outlet;
        this.segregation = segregation;
        this.error = error;
        this.converged = converged;
    }

    /** Returns this result with one more warning. */
    public ReactorResult withWarning(String warning) {
        List<String> all = new ArrayList<>(warnings);
        all.add(warning);
        ReactorResult changed = copy();
        changed.warnings = List.copyOf(all);
        return changed;
    }

    /** Returns this result with the list of all steady states. */
    public ReactorResult withSteadyStates(List<SteadyState> states) {
        ReactorResult changed = copy();
        changed.steadyStates = List.copyOf(states);
        return changed;
    }

    /** Returns this result with the standard errors of its outlet. */
    public ReactorResult withStandardError(StandardError errors) {
        ReactorResult changed = copy();
        changed.standardError = Optional.of(errors);
        return changed;
    }

    /** Returns this result with the state of each unit of a network, and the means to compute its profiles. */
    public ReactorResult withUnits(List<UnitState> states, Supplier<List<Profile>> alongUnits) {
        ReactorResult changed = copy();
        changed.units = List.copyOf(states);
        changed.profiles = alongUnits;
        return changed;
    }

    /** Returns this result with the variance of its outlet over time. */
    public ReactorResult withVariance(FluidState variances) {
        ReactorResult changed = copy();
        changed.variance = Optional.of(variances);
        return changed;
    }

    /** Returns what leaves. Of several steady states, it is the one reached from a vessel that starts full of feed. */
    public FluidState outlet() {
        return outlet;
    }

    /** Returns Danckwerts' degree of segregation J, from 0 to 1, or NaN where the RTD leaves it undefined. */
    public double segregation() {
        return segregation;
    }

    /** Estimates the largest numerical error of an outlet concentration, relative to the largest feed concentration. */
    public double error() {
        return error;
    }

    /** Tells whether the solver reached the accuracy asked of it. */
    public boolean converged() {
        return converged;
    }

    /** Returns what the user should know about this result, a sentence each. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Returns the steady states found, by rising conversion of the first fed species. It is empty for a model that
     * does not look for them.
     */
    public List<SteadyState> steadyStates() {
        return steadyStates;
    }

    /** Returns the standard errors if the result is a random sample. {@link #error} is then the largest of them. */
    public Optional<StandardError> standardError() {
        return standardError;
    }

    /** Returns what leaves each unit of a network, in the order written. It is empty for other models. */
    public List<UnitState> units() {
        return units;
    }

    /** Computes the profile along each unit of a network. It is empty for other models. */
    public List<Profile> profiles() {
        return profiles == null ? List.of() : profiles.get();
    }

    /** Returns the variance over time of each number in {@link #outlet}, if the flows fluctuate. */
    public Optional<FluidState> variance() {
        return variance;
    }

    private ReactorResult copy() {
        ReactorResult copy = new ReactorResult(outlet, segregation, error, converged);
        copy.warnings = warnings;
        copy.units = units;
        copy.profiles = profiles;
        copy.variance = variance;
        copy.standardError = standardError;
        copy.steadyStates = steadyStates;
        return copy;
    }
}
