package retort.cli.scenario.reactor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import retort.cli.input.InputException;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.units.Dimension;
import retort.cli.scenario.rtd.CompartmentsReader;
import retort.cli.view.Numbers;
import retort.mixing.Feed;
import retort.mixing.network.Network;
import retort.rtd.Compartments;

/** Reads what enters the vessel: one premixed {@code feed}, or several unmixed {@code feeds}. */
final class FeedReader {
    static final int MAX_SPECIES = 200;

    private static final int MAX_FEEDS = 50;

    /** Fractions written to seven digits, such as thirds, sum to 1 this closely. */
    private static final double FRACTION_SLACK = 1e-6;

    static final Shape CONCENTRATIONS =
            Shape.mapOf(Shape.quantity(Dimension.CONCENTRATION).nonNegative()).sized(0, MAX_SPECIES);

    private static final Field NAME = Field.optional(
            "name", Shape.text(), "Lets the flows of `compartments` say where this feed enters, as their `from`.");
    private static final Field FRACTION = Field.optional(
            "fraction",
            Shape.number().positive().atMost(1),
            "This feed's share of the total flow. It may be left out if the flows of `compartments` name the feed.");
    private static final Field COMPOSITION =
            Field.required("composition", CONCENTRATIONS, "The concentration of each species in this feed.");

    static final Field FEED =
            Field.optional("feed", CONCENTRATIONS, "The concentration of each species in a premixed feed.");
    static final Field FEEDS = Field.optional(
            "feeds",
            Shape.listOf(Shape.object(NAME, FRACTION, COMPOSITION)).sized(1, MAX_FEEDS),
            "In place of `feed`: streams that enter unmixed and share the RTD. Their fractions sum to 1.");

    private FeedReader() {}

    /** Returns the feeds or, if they are at fault, stand-ins. */
    static List<Feed> read(Reading reading) {
        List<Feed> feeds = reading.attempt(() -> written(reading), List.of());
        return feeds.isEmpty() ? standIns(reading) : feeds;
    }

    /** Returns as many feeds as were written, each with some of every species that it names. */
    private static List<Feed> standIns(Reading reading) {
        Node root = reading.root();
        List<@Nullable Node> compositions = reading.attempt(
                () -> FEEDS.isIn(root)
                        ? FEEDS.items(root).stream().map(COMPOSITION::find).toList()
                        : Collections.singletonList(FEED.find(root)),
                List.of());
        List<Feed> feeds = new ArrayList<>();
        for (Node composition : compositions) {
            Map<String, Double> some = new LinkedHashMap<>();
            if (composition != null && composition.is(Node.Type.OBJECT)) {
                composition.fields().keySet().forEach(name -> some.put(name.strip(), 1.0));
            } else {
                reading.missesSpecies();
            }
            feeds.add(new Feed(1.0 / compositions.size(), some));
        }
        if (feeds.isEmpty() || FEED.isIn(root) && FEEDS.isIn(root)) {
            reading.missesSpecies();
        }
        return feeds.isEmpty() ? List.of(new Feed(1, Map.of())) : feeds;
    }

    private static List<Feed> written(Reading reading) {
        Node root = reading.root();
        if (FEED.isIn(root) && FEEDS.isIn(root)) {
            throw FEEDS.in(root).error("cannot stand beside \"feed\": give one premixed feed, or the unmixed feeds");
        }
        if (!FEEDS.isIn(root)) {
            if (!FEED.isIn(root)) {
                throw root.error("the field \"feed\" is missing. " + FEED.meaning());
            }
            return List.of(new Feed(1, composition(FEED.in(root), reading)));
        }
        return unmixed(reading);
    }

    private static List<Feed> unmixed(Reading reading) {
        Node root = reading.root();
        List<Map<String, Double>> compositions = new ArrayList<>();
        for (Node feed : FEEDS.items(root)) {
            compositions.add(composition(COMPOSITION.in(feed), reading));
        }
        List<Feed> feeds = new ArrayList<>();
        double total = 0;
        List<Network.Inlet> inlets = inlets(reading);
        for (Node feed : FEEDS.items(root)) {
            double fraction = inlets.isEmpty() ? FRACTION.number(feed) : shareOfFlow(feed, feeds.size(), inlets);
            feeds.add(new Feed(fraction, compositions.get(feeds.size())));
            total += fraction;
        }
        if (!inlets.isEmpty() && Models.namesOtherThan("network", root)) {
            reading.warn(
                    FEEDS.in(root),
                    "enter their own compartments only in the model \"network\". In the others they share the RTD of the"
                            + " whole flow.");
        }
        if (Math.abs(total - 1) > FRACTION_SLACK) {
            throw FEEDS.in(root).error("the fractions must sum to 1, but sum to " + Numbers.brief(total, 8));
        }
        return feeds;
    }

    /** Returns where each feed enters, if the flows of the RTD's compartments name the feeds. */
    static List<Network.Inlet> inlets(Reading reading) {
        List<String> names = new ArrayList<>();
        for (Node feed : FEEDS.items(reading.root())) {
            String name = NAME.text(feed, "").strip();
            if (!name.isEmpty() && names.contains(name)
                    || name.equalsIgnoreCase(Compartments.INLET)
                    || name.equalsIgnoreCase(Compartments.OUTLET)) {
                throw NAME.in(feed)
                        .error("is taken: a feed needs a name of its own, other than \"inlet\" and \"outlet\"");
            }
            names.add(name);
        }
        List<Network.Inlet> inlets = new ArrayList<>();
        Node rtd = ReactorKind.RTD.in(reading.root());
        for (Compartments.Flow flow :
                CompartmentsReader.flowsOfFeeds(rtd, reading.document(), reading.units(), reading.workspace())) {
            inlets.add(new Network.Inlet(names.indexOf(flow.from()), flow.to(), flow.rate()));
        }
        return inlets;
    }

    private static double shareOfFlow(Node feed, int index, List<Network.Inlet> inlets) {
        double own = 0;
        double total = 0;
        for (Network.Inlet inlet : inlets) {
            own += inlet.feed() == index ? inlet.rate() : 0;
            total += inlet.rate();
        }
        if (!(own > 0)) {
            throw feed.error("enters nowhere: give it a \"name\", and a flow \"from\" that name");
        }
        if (Math.abs(FRACTION.number(feed, own / total) - own / total) > FRACTION_SLACK) {
            throw FRACTION.in(feed).error("disagrees with the flows, which make it " + Numbers.brief(own / total, 8));
        }
        return own / total;
    }

    /** Returns every species that the feeds name. */
    static Set<String> species(List<Feed> feeds) {
        Set<String> names = new LinkedHashSet<>();
        for (Feed feed : feeds) {
            names.addAll(feed.composition().keySet());
        }
        return names;
    }

    /** Reads concentrations by species. One that is at fault counts as 1, so that the species is still fed. */
    static Map<String, Double> composition(Node concentrations, Reading reading) {
        Map<String, Double> composition = new LinkedHashMap<>();
        for (Map.Entry<String, Node> entry : concentrations.fields().entrySet()) {
            String name = entry.getKey().strip();
            Reading.requireShort(name, concentrations.location());
            if (name.isEmpty() || composition.containsKey(name)) {
                throw new InputException(
                        entry.getValue().location().key(),
                        name.isEmpty() ? "a species needs a name" : name + " is given twice");
            }
            composition.put(
                    name,
                    reading.attempt(() -> reading.units().convert(entry.getValue(), Dimension.CONCENTRATION), 1.0));
        }
        return composition;
    }
}
