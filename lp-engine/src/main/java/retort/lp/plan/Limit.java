package retort.lp.plan;

/**
 * One side of one limit in one period.
 *
 * @param owner the purchase, unit, reaction, product or store
 * @param quality the property that is limited, or empty
 */
public record Limit(Type type, String owner, String quality, int period, boolean upper, double value) {
    /** What is limited. */
    public enum Type {
        PURCHASE,
        THROUGHPUT,
        FLUX,
        SALES,
        QUALITY,
        STOCK,
        CLOSING_STOCK
    }
}
