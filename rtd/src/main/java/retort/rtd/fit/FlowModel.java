package retort.rtd.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import retort.rtd.ClosedDispersion;
import retort.rtd.OpenDispersion;
import retort.rtd.Parallel;
import retort.rtd.PlugFlow;
import retort.rtd.Rtd;
import retort.rtd.Series;
import retort.rtd.StirredTank;
import retort.rtd.TanksInSeries;
import retort.rtd.fit.Parameter.Kind;
import retort.rtd.numerics.Digits;

/** A family of distributions, of which a fit picks one. */
public final class FlowModel {
    private static final Parameter TAU = new Parameter("tau", Kind.TIME);
    private static final Parameter N = new Parameter("n", Kind.SHAPE);
    private static final Parameter PECLET = new Parameter("peclet", Kind.SHAPE);

    /** Tanks in series, with the parameters {@code n} and {@code tau}. */
    public static final FlowModel TANKS_IN_SERIES = new FlowModel(
            "tanks-in-series",
            List.of(N, TAU),
            p -> new TanksInSeries(p[0], p[1]),
            (mean, spread) -> List.of(new double[] {1 / spread, mean}, new double[] {4 / spread, mean}));

    /** Dispersion in a closed vessel, with the parameters {@code peclet} and {@code tau}. */
    public static final FlowModel CLOSED_DISPERSION = new FlowModel(
            "dispersion",
            List.of(PECLET, TAU),
            p -> new ClosedDispersion(p[0], p[1]),
            (mean, spread) ->
                    List.of(new double[] {Math.max(0.1, 2 / spread - 2), mean}, new double[] {6 / spread, mean}));

    /** Dispersion in an open vessel, with the parameters {@code peclet} and {@code tau}, which is length over velocity. */
    public static final FlowModel OPEN_DISPERSION = new FlowModel(
            "open-dispersion",
            List.of(PECLET, TAU),
            p -> new OpenDispersion(p[0], p[1]),
            (mean, spread) -> List.of(
                    new double[] {2 / spread, mean / (1 + spread)},
                    new double[] {6 / spread, mean / (1 + spread / 3)}));

    /** Plug flow for {@code delay}, and then {@code n} tanks that take {@code tau} together. */
    public static final FlowModel DELAY_AND_TANKS = new FlowModel(
            "delay-and-tanks",
            List.of(new Parameter("delay", Kind.DELAY), N, TAU),
            p -> new Series(List.of(new PlugFlow(p[0]), new TanksInSeries(p[1], p[2]))),
            FlowModel::delayedStarts);

    /**
     * The share {@code bypass} of the flow leaves at once, and the rest passes a stirred tank in {@code tau} (Cholette
     * and Cloutier, Canadian Journal of Chemical Engineering 37 (1959) 105). What the mean falls short of the vessel's
     * volume over its flow is dead volume.
     */
    public static final FlowModel TANK_WITH_BYPASS = new FlowModel(
            "tank-with-bypass",
            List.of(new Parameter("bypass", Kind.FRACTION), TAU),
            p -> new Parallel(List.of(
                    new Parallel.Branch(p[0], new PlugFlow(0)), new Parallel.Branch(1 - p[0], new StirredTank(p[1])))),
            (mean, spread) -> List.of(new double[] {0.05, mean}, new double[] {0.4, mean / 0.6}));

    /** All the ready-made models. Later releases may add to them. */
    public static final List<FlowModel> STANDARD =
            List.of(TANKS_IN_SERIES, CLOSED_DISPERSION, OPEN_DISPERSION, DELAY_AND_TANKS, TANK_WITH_BYPASS);

    /** Start values for a record with this mean, and this variance over the squared mean. */
    interface Starts {
        List<double[]> from(double mean, double spread);
    }

    private final String name;
    private final List<Parameter> parameters;
    private final Function<double[], Rtd> build;
    final Starts starts;

    private FlowModel(String name, List<Parameter> parameters, Function<double[], Rtd> build, Starts starts) {
        this.name = name;
        this.parameters = List.copyOf(parameters);
        this.build = build;
        this.starts = starts;
    }

    /**
     * Any family. The fit starts from the guess, and from the guess with its times scaled to the record's mean.
     *
     * @param build may throw {@link retort.rtd.InvalidRtdException} for values that describe no vessel
     */
    public static FlowModel of(String name, List<Parameter> parameters, double[] guess, Function<double[], Rtd> build) {
        if (parameters.isEmpty() || guess.length != parameters.size()) {
            throw new IllegalArgumentException("a model needs at least one parameter, and a guess for each");
        }
        for (int i = 0; i < guess.length; i++) {
            requireInRange(parameters.get(i), guess[i]);
        }
        List<Kind> kinds = parameters.stream().map(Parameter::kind).toList();
        double[] given = guess.clone();
        double givenMean = build.apply(given.clone()).mean();
        return new FlowModel(name, parameters, build, (mean, spread) -> {
            double[] scaled = given.clone();
            for (int i = 0; i < scaled.length && givenMean > 0; i++) {
                Kind kind = kinds.get(i);
                scaled[i] *= kind == Kind.TIME || kind == Kind.DELAY ? mean / givenMean : 1;
            }
            return List.of(given.clone(), scaled);
        });
    }

    private static void requireInRange(Parameter parameter, double guess) {
        boolean isInRange = switch (parameter.kind()) {
            case TIME, SHAPE -> guess > 0 && Double.isFinite(guess);
            case DELAY -> guess >= 0 && Double.isFinite(guess);
            case FRACTION -> guess >= 0 && guess <= 1;
        };
        if (!isInRange) {
            throw new IllegalArgumentException(
                    "the guess for " + parameter.name() + " is out of its range: " + Digits.of(guess));
        }
    }

    /** Each keeps the mean and the variance. The sum of squares has many dips along the delay, so many are tried. */
    private static List<double[]> delayedStarts(double mean, double spread) {
        List<double[]> starts = new ArrayList<>();
        for (double n = 0.7; n < 300 && n * spread < 1; n *= 1.2) {
            double tau = mean * Math.sqrt(n * spread);
            starts.add(new double[] {mean - tau, n, tau});
        }
        starts.add(new double[] {0.01 * mean, 1 / spread, mean});
        return starts;
    }

    /** What results call it. */
    public String name() {
        return name;
    }

    /** Its free parameters. */
    public List<Parameter> parameters() {
        return parameters;
    }

    Rtd build(double[] values) {
        return build.apply(values.clone());
    }
}
