package retort.lp.analysis;

/** What the checks of certificates need to know about sums of doubles. */
final class Sums {
    private Sums() {}

    /**
     * Whether a sum can be trusted, given the sum of its terms' sizes. If those overflow or underflow, the sum seems to have
     * cancelled whatever it truly is.
     */
    static boolean keepsDigits(double size) {
        return size >= Double.MIN_NORMAL && size < Double.POSITIVE_INFINITY;
    }
}
