package retort.equilibrium.mixture;

import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.equilibrium.thermo.Substance;

/** What became of a feed. */
public sealed interface MixtureResult {
    /**
     * The final state. Its {@link MixtureState#isConverged} says whether the method met its tolerance.
     *
     * @param initial the equilibrium from which an isentropic change began, or null if there was none or it began from
     *     the unreacted feed
     * @param heldResidual the relative change of temperature or pressure that would remove the error of what is held
     * @param outOfRange the products that were left out for lack of data at this temperature, but would probably form
     */
    record Found(MixtureState state, @Nullable MixtureState initial, double heldResidual, List<Substance> outOfRange)
            implements MixtureResult {
        public Found {
            outOfRange = List.copyOf(outOfRange);
        }
    }

    /**
     * The products that are in range cannot hold the feed's atoms.
     *
     * @param conflict elements whose balances cannot all hold
     */
    record Infeasible(List<String> conflict) implements MixtureResult {
        public Infeasible {
            conflict = List.copyOf(conflict);
        }
    }

    /**
     * The temperature lies where the products have no data.
     *
     * @param limit the nearest temperature where they have
     * @param above whether the temperature is above that limit
     */
    record BeyondData(double limit, boolean above) implements MixtureResult {}
}
