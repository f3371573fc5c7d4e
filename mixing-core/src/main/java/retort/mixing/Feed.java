package retort.mixing;

import java.util.Map;

/**
 * One stream that enters the vessel.
 *
 * @param fraction its share of the total flow
 * @param composition the concentration of each species in it
 */
public record Feed(double fraction, Map<String, Double> composition) {
    public Feed {
        if (!(fraction > 0 && fraction <= 1)) {
            throw new IllegalArgumentException("a feed's fraction must be above 0 and at most 1, but is " + fraction);
        }
        composition = Require.composition(composition);
    }
}
