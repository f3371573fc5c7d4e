package retort.rtd.curve;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.DoubleUnaryOperator;
import retort.rtd.numerics.Digits;
import retort.rtd.numerics.Lazy;
import retort.rtd.numerics.LogTable;
import retort.rtd.numerics.Quadrature;
import retort.rtd.numerics.Sorted;
import retort.rtd.numerics.Vectors;

/**
 * A curve whose density is costly, tabulated once so that it can sit in the right-hand side of an ODE. F is integrated
 * from the start and W from the tail, so that each is relatively accurate where it is small. Outside the table, which
 * reaches to where t·E is {@link #NEGLIGIBLE}, the curve goes on as a power of t.
 */
public final class TabulatedCurve implements Curve {
    /** The absolute accuracy of t·E, F and W. Products of such values stay far from underflow. */
    public static final double NEGLIGIBLE = 1e-100;

    /** Leaves room under the promised 1e-6 for a hundred convolutions in a row. */
    private static final double SMOOTH_TOLERANCE = 1e-9;

    /** Each kink of a measured curve costs panels, and the readings have far fewer digits than this. */
    private static final double KINKED_TOLERANCE = 1e-7;

    private static final double INTEGRAL_TOLERANCE = 1e-10;

    /** Where the table may start, as multiples of the first landmark. A singular density has mass at all of them. */
    private static final double[] EARLY = {0.1, 1e-3, 1e-7, 1e-15, 1e-30, 1e-60};

    /** The slow way to a curve's values. */
    public interface Source {
        double density(double t);

        /** Asked for only at the start of the table. */
        double cumulative(double t);

        /** A bound on the absolute error of t·E. */
        default double noise(double t) {
            return NEGLIGIBLE;
        }
    }

    private final Outline outline;
    private final LogTable timeTimesDensity;
    private final double start;
    private final double end;

    /** F at the start, and the power of t that it follows before. */
    private final double head;

    private final double headPower;

    /** W at the end, and the power of 1/t that it follows after. */
    private final double tail;

    private final double tailPower;

    /** An edge near the median, before which F is tabulated and after which W is. */
    private final double middle;

    private final LogTable early;
    private final LogTable late;
    private final Lazy<LogTable> washoutIntegral = new Lazy<>(this::tabulateWashoutIntegral);

    public TabulatedCurve(Source source, Outline given) {
        double[] cuts = range(source, given.cuts());
        double tolerance = given.hasKinks() ? KINKED_TOLERANCE : SMOOTH_TOLERANCE;
        timeTimesDensity = new LogTable(t -> t * source.density(t), cuts, tolerance, source::noise);
        start = cuts[0];
        end = cuts[cuts.length - 1];
        double[] landmarks = Arrays.stream(given.landmarks())
                .filter(t -> t >= start && t <= end)
                .toArray();
        outline = new Outline(landmarks, given.kinks(), given.singular());

        head = Math.max(source.cumulative(start), Double.MIN_NORMAL);
        double rise = timeTimesDensity.value(start) / head;
        headPower = head > NEGLIGIBLE ? rise : Math.max(2, Math.min(rise, 1e3));
        tailPower =
                Math.max(2, Math.log(timeTimesDensity.value(end * (1 - 1e-6)) / timeTimesDensity.value(end)) / 1e-6);
        tail = timeTimesDensity.value(end) / tailPower;

        double[] edges = timeTimesDensity.edges();
        DoubleUnaryOperator fromStart = integralFromStart(this::density, edges, head);
        DoubleUnaryOperator toEnd = integralToEnd(this::density, edges, tail);
        double total = fromStart.applyAsDouble(end) + tail;
        if (!(Math.abs(total - 1) < 1e-7)) {
            throw new ArithmeticException("the residence time distribution could not be computed to its accuracy:"
                    + " its density integrates to " + Digits.of(total));
        }
        int split = 1;
        while (split < edges.length - 2 && fromStart.applyAsDouble(edges[split]) < 0.1) {
            split++;
        }
        middle = edges[split];
        early = tabulate(t -> fromStart.applyAsDouble(t) / total, Arrays.copyOfRange(edges, 0, split + 1));
        late = tabulate(t -> toEnd.applyAsDouble(t) / total, Arrays.copyOfRange(edges, split, edges.length));
    }

    /** The cuts, extended or shortened at both ends to where the density has become negligible. */
    private static double[] range(Source source, double[] given) {
        Deque<Double> cuts = new ArrayDeque<>();
        for (double time : given) {
            cuts.add(time);
        }
        for (double factor : EARLY) {
            cuts.addFirst(given[0] * factor);
        }
        for (double factor = 1.1; !isNegligible(source, cuts.getLast()); factor = Math.min(factor * factor, 1e8)) {
            cuts.addLast(cuts.getLast() * factor);
        }
        double first = cuts.removeFirst();
        while (cuts.size() > 2 && isNegligible(source, cuts.getFirst())) {
            first = cuts.removeFirst();
        }
        double last = cuts.removeLast();
        while (cuts.size() > 1 && isNegligible(source, cuts.getLast())) {
            last = cuts.removeLast();
        }
        cuts.addFirst(first);
        cuts.addLast(last);
        return Vectors.of(cuts);
    }

    private static boolean isNegligible(Source source, double t) {
        return !(t * source.density(t) > NEGLIGIBLE);
    }

    private static LogTable tabulate(DoubleUnaryOperator integral, double[] edges) {
        return new LogTable(integral, edges, INTEGRAL_TOLERANCE, t -> NEGLIGIBLE);
    }

    private static double integrate(DoubleUnaryOperator f, double from, double to) {
        if (to <= from) {
            return 0;
        }
        // Next to a zero of f, the rounding of t is all that the error estimate sees.
        double rounding = 1e-14 * Math.max(from * f.applyAsDouble(from), to * f.applyAsDouble(to));
        return new Quadrature().addPositive(f, from, to).sum(NEGLIGIBLE * 1e-6 + rounding);
    }

    private static DoubleUnaryOperator integralFromStart(DoubleUnaryOperator f, double[] edges, double before) {
        double[] upTo = new double[edges.length];
        upTo[0] = before;
        for (int i = 1; i < edges.length; i++) {
            upTo[i] = upTo[i - 1] + integrate(f, edges[i - 1], edges[i]);
        }
        return t -> {
            int i = Sorted.interval(edges, t);
            return upTo[i] + integrate(f, edges[i], t);
        };
    }

    private static DoubleUnaryOperator integralToEnd(DoubleUnaryOperator f, double[] edges, double after) {
        double[] from = new double[edges.length];
        from[edges.length - 1] = after;
        for (int i = edges.length - 2; i >= 0; i--) {
            from[i] = from[i + 1] + integrate(f, edges[i], edges[i + 1]);
        }
        return t -> {
            int i = Sorted.interval(edges, t) + 1;
            return from[i] + integrate(f, t, edges[i]);
        };
    }

    private LogTable tabulateWashoutIntegral() {
        double[] edges = Outline.sortedUnion(early.edges(), late.edges());
        // In units of the middle time, so that the table's absolute accuracy does not depend on the unit of time.
        return tabulate(integralToEnd(t -> washout(t) / middle, edges, tail * end / middle / (tailPower - 1)), edges);
    }

    @Override
    public double density(double t) {
        if (t < start) {
            double power = Math.abs(headPower - 1) < 1e-6 ? 0 : headPower - 1; // so that E(0) can be finite
            return head * headPower / start * Math.pow(t / start, power);
        }
        return t > end ? tailPower * washout(t) / t : timeTimesDensity.value(t) / t;
    }

    @Override
    public double washout(double t) {
        if (t < middle) {
            return 1 - cumulative(t);
        }
        return t > end ? tail * Math.pow(end / t, tailPower) : Math.min(1, late.value(t));
    }

    @Override
    public double cumulative(double t) {
        if (t >= middle) {
            return 1 - washout(t);
        }
        return t < start ? head * Math.pow(t / start, headPower) : Math.min(1, early.value(t));
    }

    @Override
    public double washoutIntegral(double t) {
        if (t > end) {
            return tail * end / (tailPower - 1) * Math.pow(end / t, tailPower - 1);
        }
        return middle * washoutIntegral.get().value(Math.max(t, start)) + Math.max(0, start - t);
    }

    @Override
    public Outline outline() {
        return outline;
    }
}
