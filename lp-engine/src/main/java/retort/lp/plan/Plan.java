package retort.lp.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A plant. Streams need no declaring: in each period, what is bought, made or taken from stock of a stream equals what is fed,
 * blended, consumed or stocked, and it splits freely among those uses. Each map is by name.
 *
 * @param periods the names of the periods, at least one
 * @param purchases by the stream bought
 * @param storage by the stream or product stored
 * @param qualities for each stream, the properties that blend in proportion to amount
 */
public record Plan(
        List<String> periods,
        Map<String, Purchase> purchases,
        Map<String, Unit> units,
        Map<String, Reaction> reactions,
        Map<String, Product> products,
        Map<String, Store> storage,
        Map<String, Map<String, Double>> qualities) {
    public Plan {
        periods = List.copyOf(periods);
        if (periods.isEmpty()) {
            throw new IllegalArgumentException("a plan needs at least one period");
        }
        purchases = ordered(purchases);
        units = ordered(units);
        reactions = ordered(reactions);
        products = ordered(products);
        storage = ordered(storage);
        Map<String, Map<String, Double>> copied = new LinkedHashMap<>();
        qualities.forEach((stream, values) -> copied.put(stream, ordered(values)));
        qualities = Collections.unmodifiableMap(copied);
    }

    /** One quality of a stream, or NaN if it is not given. */
    double quality(String stream, String quality) {
        return qualities.getOrDefault(stream, Map.of()).getOrDefault(quality, Double.NaN);
    }

    /** The least and the most that something may be. Either may be infinite. */
    public record Span(Schedule min, Schedule max) {
        public static final Span ANY = new Span(Schedule.of(Double.NEGATIVE_INFINITY), Schedule.UNLIMITED);
    }

    /** A stream that can be bought. */
    public record Purchase(Schedule price, Span amount) {}

    /**
     * A process unit.
     *
     * @param throughput the limits on the sum of its feeds
     * @param cost per unit of any feed
     */
    public record Unit(Span throughput, Schedule cost, Map<String, Feed> feeds) {
        public Unit {
            feeds = ordered(feeds);
        }
    }

    /**
     * What a unit does with one feed.
     *
     * @param cost per unit of this feed, besides the unit's own
     * @param yields of each stream per unit of feed; a negative one is consumed, as a utility is
     */
    public record Feed(Schedule cost, Map<String, Double> yields) {
        public Feed {
            yields = ordered(yields);
        }
    }

    /**
     * A reaction at steady state.
     *
     * @param coefficients of each stream, negative for a reactant
     * @param value what a unit of flux adds to the objective
     */
    public record Reaction(Map<String, Double> coefficients, boolean reversible, Span flux, Schedule value) {
        public Reaction {
            coefficients = ordered(coefficients);
        }
    }

    /**
     * Something to sell.
     *
     * @param components the streams that it may be blended from
     */
    public record Product(Schedule price, Span sales, List<String> components, Map<String, Span> qualities) {
        public Product {
            components = List.copyOf(components);
            qualities = ordered(qualities);
        }
    }

    /**
     * A tank.
     *
     * @param stock the limits on the stock at the end of each period
     * @param cost per unit of that stock
     * @param closing the stock after the last period, if it is prescribed
     */
    public record Store(
            Span stock,
            Schedule cost,
            double opening,
            @Nullable Double closing) {}

    private static <T> Map<String, T> ordered(Map<String, T> map) {
        return Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }
}
