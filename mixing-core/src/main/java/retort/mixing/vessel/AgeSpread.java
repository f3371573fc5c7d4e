package retort.mixing.vessel;

import retort.mixing.curve.Curve;
import retort.mixing.curve.GaussRule;
import retort.rtd.Rtd;

/**
 * The integrals that make up Danckwerts' J: the variance over the vessel of the mean age at a point, over that of the
 * ages of all molecules. Source: Danckwerts, Chemical Engineering Science 8 (1958) 93.
 *
 * <p>A spread is ∫ (a − ā)² over a part of the vessel, with volume counted in units of flow times time. Here a is the
 * mean age at a point and ā that of the vessel. A model adds up the spreads of its parts and calls {@link #degree}.
 */
public final class AgeSpread {
    /** A function of a time t, the share of the flow there, and that share times its mean age. */
    public interface Integrand {
        double at(double t, double share, double ageSum);
    }

    private static final int MOST_HALVINGS = 12;

    /** A spread is a time cubed. */
    private static final double LONGEST_MEAN = 1e90;

    /** Under this, J is the rounding of a true 0. */
    private static final double NEGLIGIBLE = 1e-11;

    private final Rtd rtd;
    private final Washout washout;
    private final double meanAge;
    private final double beyondTable;
    private final double total;

    AgeSpread(Rtd rtd, Washout washout) {
        this.rtd = rtd;
        this.washout = washout;
        meanAge = meanAge(rtd);
        beyondTable = rtd.washoutIntegral(washout.curve().end());
        total = segregated(Double.POSITIVE_INFINITY, 0);
    }

    /** For an RTD that {@link #isDefinedFor} accepts, apart from any kinetics. */
    public static AgeSpread of(Rtd rtd, Accuracy accuracy) {
        return new AgeSpread(
                rtd, new WashoutFitter(rtd, accuracy, WashoutFitter.horizon(rtd, accuracy), rtd.mean()).table());
    }

    /** Whether the ages in this vessel have a finite variance above 0, and a spread that doubles can hold. */
    public static boolean isDefinedFor(Rtd rtd) {
        return rtd.mean() > 1 / LONGEST_MEAN && rtd.mean() < LONGEST_MEAN && Double.isFinite(rtd.variance());
    }

    static double meanAge(Rtd rtd) {
        return (rtd.mean() + rtd.variance() / rtd.mean()) / 2;
    }

    public Rtd rtd() {
        return rtd;
    }

    public Washout washout() {
        return washout;
    }

    /** J, given the spread of the whole vessel. */
    public double degree(double spread) {
        double degree = spread / total;
        return degree < NEGLIGIBLE ? 0 : degree > 1 - NEGLIGIBLE ? 1 : degree;
    }

    /** (a − ā)². */
    public double deviation(double age) {
        return (age - meanAge) * (age - meanAge);
    }

    /** The spread of fluid that is segregated up to an age, and dwindles meanwhile at a first-order rate. */
    public double segregated(double until, double rate) {
        return integral(
                0, until, rate, (t, share, ageSum) -> (rate == 0 ? share : Math.exp(-rate * t) * share) * deviation(t));
    }

    /** The spread of fluid that stays beyond {@code from} and is mixed, with its ages raised by {@code extraAge}. */
    public double mixed(double from, double extraAge) {
        return integral(
                from, Double.POSITIVE_INFINITY, 0, (t, share, ageSum) -> share * deviation(extraAge + ageSum / share));
    }

    /** The spread of mixed fluid, given a curve with its share first, and last the rate at which its age sum grows. */
    public double mixed(Curve supply) {
        return integral(supply, 0, 0, supply.end(), 0, (t, share, ageSum) -> share * deviation(ageSum / share));
    }

    /** Integrates a function of t, W(t) and ∫ W from t on. The function may hold exp(−rate·t). */
    public double integral(double from, double to, double rate, Integrand f) {
        return integral(washout.curve(), beyondTable, from, to, rate, f);
    }

    private static double integral(Curve curve, double beyond, double from, double to, double rate, Integrand f) {
        double sum = 0;
        double ageSumAtEnd = beyond;
        for (int panel = curve.panels() - 1; panel >= 0 && curve.edge(panel + 1) > from; panel--) {
            double ageSumAtMiddle = ageSumAtEnd + curve.integralOfLast(panel, curve.edge(panel + 1));
            double end = Math.min(to, curve.edge(panel + 1));
            for (double left = Math.max(from, curve.edge(panel)); left < end; ) {
                // exp(−40) is lost in rounding, and a fall of exp(−6) is within the rule's reach.
                double right = rate * left < 40 ? Math.min(end, left + 6 / rate) : end;
                for (int i = 0; i < MOST_HALVINGS && isNearAPole(curve, panel, left, right); i++) {
                    right = (left + right) / 2;
                }
                right = right > left ? right : end;
                sum += piece(curve, panel, left, right, ageSumAtMiddle, f);
                left = right;
            }
            ageSumAtEnd = ageSumAtMiddle - curve.integralOfLast(panel, curve.edge(panel));
        }
        return sum;
    }

    /** A mean age divides by the share. That is harmless if it falls little, exponentially, or right down to zero. */
    private static boolean isNearAPole(Curve curve, int panel, double from, double to) {
        double first = curve.value(panel, from);
        double last = curve.value(panel, to);
        if (3 * last > first || last <= NEGLIGIBLE * first) {
            return false;
        }
        double middle = curve.value(panel, (from + to) / 2);
        return 500 * last < first || Math.abs(middle * middle / (first * last) - 1) > 0.33;
    }

    private static double piece(Curve curve, int panel, double from, double to, double ageSumAtMiddle, Integrand f) {
        GaussRule rule = GaussRule.exactFor(19);
        double sum = 0;
        for (int j = 0; j < rule.points(); j++) {
            double t = from + (to - from) * rule.node(j);
            double share = curve.value(panel, t);
            if (share > 0) {
                sum += rule.weight(j) * f.at(t, share, ageSumAtMiddle - curve.integralOfLast(panel, t));
            }
        }
        return (to - from) * sum;
    }
}
