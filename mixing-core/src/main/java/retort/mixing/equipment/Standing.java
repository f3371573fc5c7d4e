package retort.mixing.equipment;

import org.jspecify.annotations.Nullable;
import retort.mixing.steady.SteadyStates;

/**
 * How a steady state behaves.
 *
 * @param unsettled null if start-up settles, and otherwise a sentence that says what happens instead
 * @param complete false if steady states beside this one were left out, or the search for them was cut short
 */
public record Standing(boolean stable, @Nullable String unsettled, boolean complete) {
    static final Standing STABLE = new Standing(true, null, true);

    /** Returns the standing of one state that a search found, by its index there. */
    static Standing of(SteadyStates states, int index, String unit) {
        boolean restless = index == states.reached() && states.unsettled() != null;
        return new Standing(
                states.isStable(index), restless ? unit + " " + states.unsettled() : null, states.isComplete());
    }

    /** Returns the standing of two units together. */
    Standing and(Standing other) {
        return new Standing(
                stable && other.stable, unsettled == null ? other.unsettled : unsettled, complete && other.complete);
    }
}
