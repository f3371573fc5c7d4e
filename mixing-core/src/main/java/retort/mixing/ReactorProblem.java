package retort.mixing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import retort.mixing.kinetics.Reaction;
import retort.rtd.Rtd;

/** Reactions and feeds in a vessel of known RTD. Immutable: each {@code with} method returns a changed copy. */
public final class ReactorProblem {
    /** The tolerance of a problem that names none. */
    public static final double DEFAULT_TOLERANCE = 1e-7;

    /** Fractions written to seven digits, such as thirds, sum to 1 this closely. */
    private static final double FRACTION_SLACK = 1e-6;

    private final List<Reaction> reactions;
    private final List<Feed> feeds;
    private final Rtd rtd;
    private final OptionalDouble temperature;
    private final Energy energy;
    private final double tolerance;

    private ReactorProblem(
            List<Reaction> reactions,
            List<Feed> feeds,
            Rtd rtd,
            OptionalDouble temperature,
            Energy energy,
            double tolerance) {
        this.reactions = reactions;
        this.feeds = feeds;
        this.rtd = Objects.requireNonNull(rtd, "rtd");
        this.temperature = temperature;
        this.energy = Objects.requireNonNull(energy, "energy");
        this.tolerance = tolerance;
    }

    /** Returns an isothermal problem with one premixed feed. */
    public static ReactorProblem of(List<Reaction> reactions, Map<String, Double> feed, Rtd rtd) {
        return of(reactions, List.of(new Feed(1, feed)), rtd);
    }

    /** Returns an isothermal problem whose feeds enter unmixed and share the RTD. Their fractions sum to 1. */
    public static ReactorProblem of(List<Reaction> reactions, List<Feed> feeds, Rtd rtd) {
        return new ReactorProblem(
                List.copyOf(reactions),
                normalized(feeds),
                rtd,
                OptionalDouble.empty(),
                new Energy.Isothermal(),
                DEFAULT_TOLERANCE);
    }

    /** Returns this problem with other feeds. */
    public ReactorProblem withFeeds(List<Feed> others) {
        return new ReactorProblem(reactions, normalized(others), rtd, temperature, energy, tolerance);
    }

    /** Returns this problem in another vessel. */
    public ReactorProblem withRtd(Rtd other) {
        return new ReactorProblem(reactions, feeds, other, temperature, energy, tolerance);
    }

    /** Returns this problem with the feed at a temperature in K. */
    public ReactorProblem withTemperature(double kelvin) {
        Require.temperature(kelvin);
        return new ReactorProblem(reactions, feeds, rtd, OptionalDouble.of(kelvin), energy, tolerance);
    }

    /** Returns this problem with an energy balance, which needs the feed's temperature too. */
    public ReactorProblem withEnergy(Energy balance) {
        return new ReactorProblem(reactions, feeds, rtd, temperature, balance, tolerance);
    }

    /** Returns this problem with another {@link #tolerance()}. */
    public ReactorProblem withTolerance(double bound) {
        if (!(bound > 0 && bound < 1)) {
            throw new IllegalArgumentException("the tolerance must lie between 0 and 1, but is " + bound);
        }
        return new ReactorProblem(reactions, feeds, rtd, temperature, energy, bound);
    }

    /** Returns the reactions, in the order given. */
    public List<Reaction> reactions() {
        return reactions;
    }

    /** Returns the feeds, with their fractions scaled to sum to 1. A premixed feed is a list of one. */
    public List<Feed> feeds() {
        return feeds;
    }

    /** Returns the vessel's residence time distribution. */
    public Rtd rtd() {
        return rtd;
    }

    /** Returns the feed's temperature in K, if it was given. */
    public OptionalDouble temperature() {
        return temperature;
    }

    /** Returns what becomes of the heat of reaction. */
    public Energy energy() {
        return energy;
    }

    /**
     * Returns the bound on the numerical error of every outlet concentration, relative to the largest feed
     * concentration, and on that of every fed species' conversion.
     */
    public double tolerance() {
        return tolerance;
    }

    /** Returns every species: first those of the feeds, then those of the equations, each in the order written. */
    public List<String> species() {
        Set<String> names = new LinkedHashSet<>();
        for (Feed feed : feeds) {
            names.addAll(feed.composition().keySet());
        }
        for (Reaction reaction : reactions) {
            names.addAll(reaction.equation().species());
        }
        return List.copyOf(names);
    }

    private static List<Feed> normalized(List<Feed> feeds) {
        double total = 0;
        for (Feed feed : feeds) {
            total += feed.fraction();
        }
        if (Math.abs(total - 1) > FRACTION_SLACK) {
            throw new IllegalArgumentException("the feeds' fractions must sum to 1, but sum to " + total);
        }
        Feed[] scaled = new Feed[feeds.size()];
        for (int i = 0; i < scaled.length; i++) {
            Feed feed = feeds.get(i);
            scaled[i] = total == 1 ? feed : new Feed(feed.fraction() / total, feed.composition());
        }
        return List.of(scaled);
    }
}
