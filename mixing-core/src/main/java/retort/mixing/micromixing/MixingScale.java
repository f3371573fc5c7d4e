package retort.mixing.micromixing;

import java.math.BigDecimal;
import java.util.function.ToDoubleBiFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;
import retort.mixing.MixingModel;
import retort.mixing.report.Digits;
import retort.mixing.vessel.Accuracy;
import retort.mixing.vessel.AgeSpread;
import retort.rtd.Rtd;

/** The one parameter of a partly mixed model, and how to find it from the degree of segregation J. */
enum MixingScale {
    /** 0 is maximum mixedness, and infinity is segregation. */
    AGE(1),
    /** 0 is segregation, and infinity is maximum mixedness. */
    RATE(-1);

    /** The minimum of J is quoted to six places, so a nearer miss is a hit. */
    private static final double SLACK = 1e-6;

    /** In the logarithm of the parameter over the mean residence time: the first and the last place looked at. */
    private static final double FIRST_REACH = 2;

    private static final double LAST_REACH = 32;

    /** The power of time in the parameter's unit. */
    private final int dimension;

    MixingScale(int dimension) {
        this.dimension = dimension;
    }

    static void requireNonNegative(String name, double value) {
        if (!(value >= 0)) {
            throw new IllegalArgumentException(name + " must not be negative, but is " + value);
        }
    }

    /** Returns the limiting model that doubles cannot tell from mixing at this rate, or null if there is none. */
    static @Nullable MixingModel limitAt(double rate, Rtd rtd) {
        double number = rtd.mean() == 0 ? 0 : rate * rtd.mean();
        return number < 1e-20 ? new Segregated() : number > 1e20 ? new MaximumMixedness() : null;
    }

    /** Returns the parameter at which a model's J, a function of the ages and that parameter, meets the target. */
    double parameterFor(Rtd rtd, double target, ToDoubleBiFunction<AgeSpread, Double> segregation) {
        if (!AgeSpread.isDefinedFor(rtd)) {
            throw new IllegalArgumentException("J is undefined for this RTD, whose "
                    + (Double.isFinite(rtd.variance()) ? "mean is " + Digits.brief(rtd.mean()) : "variance is infinite")
                    + "; give the model's own parameter");
        }
        double least = rtd.minimumSegregation();
        if (!(target >= least - SLACK && target <= 1)) {
            throw new IllegalArgumentException("J must lie between " + sixPlaces(least)
                    + ", the minimum that this RTD allows, and 1, but is " + Digits.brief(target));
        }
        if (target == 1 || target <= least) {
            return parameter(rtd, target == 1 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
        }
        AgeSpread ages = AgeSpread.of(rtd, Accuracy.standard());
        UnivariateFunction excess = x -> segregation.applyAsDouble(ages, parameter(rtd, x)) - target;
        double direction = excess.value(0) < 0 ? 1 : -1;
        double near = 0;
        double far = direction * FIRST_REACH;
        while (direction * excess.value(far) < 0) {
            if (Math.abs(far) >= LAST_REACH) {
                return parameter(rtd, direction * Double.POSITIVE_INFINITY);
            }
            near = far;
            far *= 2;
        }
        double root = new BrentSolver(1e-14, 1e-11, 1e-4 * SLACK)
                .solve(500, excess, Math.min(near, far), Math.max(near, far));
        if (Math.abs(excess.value(root)) > SLACK) {
            throw new IllegalArgumentException("this model's J jumps from "
                    + Digits.brief(target + excess.value(root - 1e-6)) + " to "
                    + Digits.brief(target + excess.value(root + 1e-6)) + " at the RTD's point mass at "
                    + Digits.brief(parameter(rtd, root)) + ", so it is never " + Digits.brief(target));
        }
        return parameter(rtd, root);
    }

    /** J rises with x. */
    private double parameter(Rtd rtd, double x) {
        return Math.pow(rtd.mean() * Math.exp(x), dimension);
    }

    private static String sixPlaces(double x) {
        return BigDecimal.valueOf(Math.round(x * 1e6), 6).stripTrailingZeros().toPlainString();
    }
}
