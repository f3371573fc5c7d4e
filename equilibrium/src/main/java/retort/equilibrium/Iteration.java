package retort.equilibrium;

/**
 * One line of a classical method's log.
 *
 * @param number counted from 1
 * @param estimate the amounts and potentials after this iteration
 * @param certificate how far the estimate is from being proved
 * @param step what the method did, in a few words: "step 0.25", "spacing 1/64"
 */
public record Iteration(int number, Equilibrium estimate, Certificate certificate, String step) {}
