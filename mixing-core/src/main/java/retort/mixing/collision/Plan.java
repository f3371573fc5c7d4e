package retort.mixing.collision;

import retort.mixing.ReactorException;
import retort.mixing.report.Digits;
import retort.mixing.vessel.Chemistry;
import retort.rtd.Rtd;

/**
 * The sizes of one Monte Carlo run.
 *
 * @param realizations how many independent populations there are; their scatter gives the standard error
 * @param population how many elements leave in each
 * @param sampled how many of those are sampled
 * @param tailPopulation how many elements, at the least, stand for the fluid in the RTD's tail
 * @param halvings how many times the elements of the tail are thinned by half, and doubled in weight
 * @param tolerance the error allowed in one step of one element
 */
record Plan(int realizations, int population, int sampled, int tailPopulation, int halvings, double tolerance) {
    /** Student's t then puts 94.6% of the results within two standard errors. */
    private static final int LEAST_REALIZATIONS = 32;

    /** The bias is of the order of 1/population, so a small sample is drawn from a larger population. */
    private static final int LEAST_PER_FEED = 512;

    /** Bounds the memory of a thread. Beyond it there are more realizations. */
    private static final int MOST_POPULATION = 1 << 18;

    /** The largest population then has a few elements of the feed. */
    private static final double LEAST_FRACTION = 1e-5;

    private static final int POPULATION_PER_TAIL_ELEMENT = 64;
    private static final int MOST_HALVINGS = 16;

    /** In mean residence times. A heavy tail is not worth following further. */
    private static final double LONGEST_TAIL = 16;

    /** Throws {@link ReactorException} if a feed is too small a part of the flow. */
    static Plan of(long particles, Chemistry chemistry, Rtd rtd) {
        int realizations = (int) Math.max(LEAST_REALIZATIONS, (particles - 1) / MOST_POPULATION + 1);
        int sampled = (int) ((particles - 1) / realizations + 1);
        double leastFraction = 1;
        for (int k = 0; k < chemistry.streams(); k++) {
            leastFraction = Math.min(leastFraction, chemistry.fraction(k));
        }
        if (leastFraction < LEAST_FRACTION) {
            throw new ReactorException("a feed of " + Digits.brief(leastFraction)
                    + " of the flow is too small for equal" + " elements, which need " + Digits.brief(LEAST_FRACTION)
                    + "; premix it with another, or use iem");
        }
        // A feed that every sample missed would seem to be used up, and with no scatter.
        sampled = Math.max(sampled, (int) (1 / leastFraction));
        double population = Math.max(sampled, Math.min(MOST_POPULATION, LEAST_PER_FEED / leastFraction));
        int tailPopulation = (int) population / POPULATION_PER_TAIL_ELEMENT;
        double tail = 1.0 / POPULATION_PER_TAIL_ELEMENT;
        double tailStart = rtd.inverseWashout(tail);
        int halvings = MOST_HALVINGS;
        while (halvings > 0
                && rtd.inverseWashout(Math.scalb(tail, -halvings)) - tailStart > LONGEST_TAIL * rtd.mean()) {
            halvings -= 2;
        }
        if (rtd.washout(tailStart) == 0) {
            halvings = 0;
        }
        double tolerance = Math.min(1e-5, 0.01 / Math.sqrt((double) particles));
        return new Plan(realizations, (int) population, sampled, tailPopulation, halvings, tolerance);
    }

    /** About how many collisions the run has, if an element has so many in a mean residence time. */
    double collisions(double perElement) {
        return (population + 1.5 * LONGEST_TAIL * tailPopulation) * realizations * perElement / 2;
    }
}
