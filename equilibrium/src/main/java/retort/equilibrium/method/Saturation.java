package retort.equilibrium.method;

/**
 * The one of the {@link NewtonEquations} that says a mixture is saturated: ln S = 0, where S = Σⱼ exp(π·Pⱼ − cⱼ). Its
 * derivative by the v of a row is the mean of that row's ν over the mixture.
 */
final class Saturation {
    /** With a larger fraction of one species, a plain sum would lose the others. */
    private static final double NEARLY_PURE = 1 - 1e-6;

    /** Below this S, the species that were gathered may not be all that count. */
    private static final double SMALLEST_PLAIN_SUM = 1e-3;

    /** How many times its rounding a lenient search lets ln S be off. */
    private static final double LENIENCE = 100;

    /** Keeps the equation of a mixture that is pure to the last digit from being singular. */
    private static final double SMALLEST_SCALE = 1e-100;

    private final Components basis;
    private final MixtureAmounts amounts;

    /** The species that count in the derivatives. Their weights are their fractions times {@link #weightSum}. */
    private final Terms terms;

    private double weightSum;

    /** ln S. */
    double logSum;

    /** The size of the numbers that ln S was rounded against. */
    double scale;

    Saturation(Components basis, MixtureAmounts amounts) {
        this.basis = basis;
        this.amounts = amounts;
        terms = new Terms(basis.species);
    }

    /** Evaluates the equation of mixture q of those that take part. */
    void evaluate(int q, Detail detail, boolean lenient) {
        double sum = 0;
        double largest = 0;
        int listed = 0;
        double least = SMALLEST_PLAIN_SUM * detail.share;
        for (int p = amounts.start[q], end = amounts.start[q + 1]; p < end; p++) {
            double activity = amounts.activity[p];
            sum += activity;
            if (activity > least) {
                largest = activity > largest ? activity : largest;
                terms.species[listed] = amounts.species[p];
                terms.weight[listed++] = activity;
            }
        }
        terms.count = listed;
        if (sum > SMALLEST_PLAIN_SUM && sum < 1 / MixtureAmounts.UNDERFLOW && largest < NEARLY_PURE * sum) {
            weightSum = sum;
            logSum = Math.log(sum);
            scale = 1;
        } else {
            evaluateWithSolvent(amounts.mixtures[q]);
        }
        if (lenient) {
            scale = LENIENCE;
        }
    }

    /** Keeps the largest species apart from the others in ln S, since 1e-20 of sugar still decides where water goes. */
    private void evaluateWithSolvent(int mixture) {
        int from = basis.start[mixture];
        int to = basis.start[mixture + 1];
        double[] fractions = amounts.composition(mixture);
        int solvent = from;
        for (int j = from; j < to; j++) {
            solvent = fractions[j] > fractions[solvent] ? j : solvent;
        }
        double solutes = 0;
        for (int j = from; j < to; j++) {
            solutes += j == solvent ? 0 : fractions[j];
        }
        terms.take(fractions, from, to);
        weightSum = 1;
        logSum = amounts.logActivity[solvent] - Math.log1p(-solutes);
        scale = Math.min(1, Math.abs(amounts.logActivity[solvent]) + solutes + SMALLEST_SCALE);
    }

    /** Writes the derivative of ln S by the v of each of the first n of some rows. */
    void derivatives(double[][] rows, int n, double[] into) {
        terms.project(rows, n, into);
        for (int l = 0; l < n; l++) {
            into[l] /= weightSum;
        }
    }
}
