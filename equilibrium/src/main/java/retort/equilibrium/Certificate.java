package retort.equilibrium;

import retort.equilibrium.numeric.Exponential;
import retort.equilibrium.numeric.Vectors;

/**
 * The evidence for an answer, computed from the problem and the answer alone. Amounts that meet the balances give z an
 * upper bound. Any π with S = Σⱼ exp(π·Pⱼ − cⱼ) ≤ 1 in every phase gives the lower bound π·b. Where the two meet, the
 * answer is the minimum. The size of the feed is Σ |bᵢ|.
 *
 * @param balanceResidual the largest |Σⱼ Pᵢⱼxⱼ − bᵢ|, relative to the size of the feed
 * @param dualityGap z − π·b for the totals that x meets, relative to the size of the feed, plus the largest ln S
 *     that is above 0
 * @param traceResidual the largest error of a balance relative to that balance's own terms, which a trace element
 *     cannot hide in
 */
public record Certificate(double balanceResidual, double dualityGap, double traceResidual) {
    /** A fraction below this, which is e⁻³⁸, cannot change a sum of doubles near 1. */
    private static final double NEGLIGIBLE = 3.2e-17;

    private static final double NEGLIGIBLE_EXPONENT = -38;

    /** Near the end of the doubles, amounts have no relative accuracy left. */
    private static final double SMALLEST_BALANCE = 1e-290;

    /** Judges an answer. Negative amounts, or any that is not a number, make the gap NaN. */
    public static Certificate of(Equilibrium answer) {
        EquilibriumProblem problem = answer.problem();
        ChemicalSystem system = problem.system();
        double[] moles = new double[system.speciesCount()];
        double[] exponents = new double[moles.length];
        Vectors.combine(exponents, answer.potentials, system.rows, problem.coefficients);

        // z − π·Px = Σⱼ xⱼ(ln(xⱼ/x̄) − (π·Pⱼ − cⱼ)), a form whose terms are small and so do not cancel.
        double gap = 0;
        double largestSum = 1;
        double allMoles = 0;
        for (int k = 0; k < answer.phaseMoles.length; k++) {
            double total = answer.phaseMoles[k];
            double fractions = 0;
            double s = 0;
            double phaseGap = 0;
            for (int j = system.start[k], end = system.start[k + 1]; j < end; j++) {
                double fraction = answer.fractions[j];
                moles[j] = total * fraction;
                if (!(exponents[j] < NEGLIGIBLE_EXPONENT && fraction < NEGLIGIBLE && fraction >= 0)) {
                    double activity = Exponential.exp(exponents[j]);
                    s += activity;
                    fractions += fraction;
                    phaseGap += total == 0 ? 0 : gapTerm(fraction, activity, exponents[j]);
                }
            }
            if (total != 0) {
                // The fractions need not add up to 1.
                gap += total > 0 ? total * (phaseGap - gapTerm(fractions, 1, 0)) : Double.NaN;
                allMoles += total * fractions;
            }
            largestSum = Math.max(largestSum, s);
        }

        double size = 0;
        double worst = 0;
        double worstTrace = 0;
        for (int i = 0; i < system.rows.length; i++) {
            double sum = Vectors.dot(system.rows[i], moles, 0, moles.length);
            double gross =
                    system.sizes[i] == system.rows[i] ? sum : Vectors.dot(system.sizes[i], moles, 0, moles.length);
            double residual = Math.abs(sum - problem.totals[i]);
            size += Math.abs(problem.totals[i]);
            worst = Math.max(worst, residual);
            double own = Math.max(Math.max(gross, problem.grossTotals[i]), SMALLEST_BALANCE);
            worstTrace = Math.max(worstTrace, residual / own);
        }
        if (size == 0) {
            size = allMoles > 0 ? allMoles : 1;
        }
        return new Certificate(worst / size, Math.abs(gap) / size + Math.log(largestSum), worstTrace);
    }

    /** α·ln(α/a), where a = exp(exponent). Within 1e-8 of a, that is α − a to rounding, with no logarithm to take. */
    private static double gapTerm(double fraction, double activity, double exponent) {
        if (Math.abs(fraction - activity) < 1e-8 * activity) {
            return fraction - activity;
        }
        return fraction == 0 ? 0 : fraction * (Math.log(fraction) - exponent);
    }
}
