package retort.lp.plan;

/**
 * One amount that a plan decides in each period.
 *
 * @param owner the purchase, unit, reaction, product or store
 * @param stream the feed of a unit or the component of a blend, and otherwise empty
 */
public record Flow(Type type, String owner, String stream) {
    /** What is done with the amount. */
    public enum Type {
        PURCHASE,
        FEED,
        REACTION,
        BLEND,
        SALE,
        STOCK
    }

    public static Flow of(Type type, String owner) {
        return new Flow(type, owner, "");
    }
}
