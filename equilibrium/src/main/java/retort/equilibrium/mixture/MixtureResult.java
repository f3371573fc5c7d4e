package retort.equilibrium.mixture;

import java.util.List;

/** What became of a feed. */
public sealed interface MixtureResult {
    /** The final state, with a certificate that is within the method's tolerance. */
    record Solved(MixtureState state) implements MixtureResult {}

    /**
     * The method stopped short of its tolerance, or no equilibrium within the data keeps what is held: see {@link
     * MixtureState#isAtEndOfData}. The estimate's certificate and held residual say how far off it is.
     */
    record Unconverged(MixtureState estimate) implements MixtureResult {}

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
