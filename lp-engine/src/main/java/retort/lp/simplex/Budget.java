package retort.lp.simplex;

import java.time.Duration;

/** The time and iterations that one solve may spend, over all its runs of the simplex method. */
public final class Budget {
    private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

    private final long iterationLimit;
    private final long nanoseconds;
    private final long started;
    private long iterations;

    /** Starts the clock. */
    public Budget(Duration timeLimit, long iterationLimit) {
        this.iterationLimit = iterationLimit;
        nanoseconds = timeLimit.compareTo(FOREVER) < 0 ? timeLimit.toNanos() : Long.MAX_VALUE;
        started = System.nanoTime();
    }

    public long iterations() {
        return iterations;
    }

    public boolean isOutOfIterations() {
        return iterations >= iterationLimit;
    }

    public boolean isSpent() {
        return isOutOfIterations() || (nanoseconds < Long.MAX_VALUE && System.nanoTime() - started >= nanoseconds);
    }

    /** The time that is left, or the given time if that is shorter. */
    public Duration timeLeftWithin(Duration most) {
        Duration left = Duration.ofNanos(nanoseconds - (System.nanoTime() - started));
        return left.compareTo(most) < 0 ? left : most;
    }

    public void countIteration() {
        iterations++;
    }
}
