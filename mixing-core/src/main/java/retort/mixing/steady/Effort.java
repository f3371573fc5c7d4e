package retort.mixing.steady;

import retort.mixing.ReactorException;
import retort.mixing.rates.RateSystem;

/**
 * The work that one solve may do. Searches, refinements and integrations nest, so that their own limits multiply to
 * hours; this one bounds them together. It counts evaluations of the rates at one point, and not time, so that an
 * answer never depends on the machine. It serves one thread.
 */
public final class Effort {
    /** About half a minute with a few species, and thousands of times what a usual problem takes. */
    private static final long BASE = 2_000_000_000;

    /** A large network has a right to more. */
    private static final long FOR_EACH_TANK = 3_000_000;

    /** With more components than this each evaluation costs more, so fewer are allowed. */
    private static final int FEW_COMPONENTS = 5;

    private final long allowed;
    private long spent;

    /** Allows this many evaluations. */
    public Effort(long allowed) {
        this.allowed = allowed;
    }

    /** Returns the allowance of a network of so many tanks and tubes, with so many components in a state. */
    public static Effort forNetworkOf(int parts, int components) {
        return new Effort((BASE + FOR_EACH_TANK * parts) * FEW_COMPONENTS / Math.max(FEW_COMPONENTS, components));
    }

    /** Counts work that has been done. */
    public void spend(long evaluations) {
        spent += evaluations;
    }

    /** Returns the work done so far, as a share of what is allowed. */
    public double shareSpent() {
        return (double) spent / allowed;
    }

    /** Tells whether the solve must end. */
    public boolean isSpent() {
        return spent > allowed;
    }

    /** Returns the exception for a solve that has too much work left at this state. */
    public static ReactorException gaveUp(RateSystem rates, double[] state) {
        return new ReactorException("the composition changes too sharply or too often to follow at this tolerance;"
                + " the solver gave up at " + rates.layout().describe(state) + ", where the fastest reaction is "
                + rates.fastestReaction(state));
    }
}
