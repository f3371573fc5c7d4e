package retort.equilibrium;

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
    /** A term this far below 1 cannot change a sum of doubles near 1, even in thousands. */
    private static final double NEGLIGIBLE_EXPONENT = -46;

    private static final double NEGLIGIBLE_FRACTION = 1e-20;

    /** Judges an answer. */
    public static Certificate of(Equilibrium answer) {
        EquilibriumProblem problem = answer.problem();
        ChemicalSystem system = problem.system();
        int n = system.speciesCount();
        double[] moles = new double[n];
        for (int k = 0; k < answer.phaseMoles.length; k++) {
            for (int j = system.start[k]; j < system.start[k + 1]; j++) {
                moles[j] = answer.phaseMoles[k] * answer.fractions[j];
            }
        }

        double size = 0;
        double worst = 0;
        double worstTrace = 0;
        double gap = 0;
        double[] exponents = new double[n];
        for (int i = 0; i < system.rows.length; i++) {
            double[] row = system.rows[i];
            double potential = answer.potentials[i];
            double sum = 0;
            double gross = 0;
            for (int j = 0; j < n; j++) {
                double term = row[j] * moles[j];
                sum += term;
                gross += Math.abs(term);
                exponents[j] += potential * row[j];
            }
            double residual = sum - problem.totals[i];
            size += Math.abs(problem.totals[i]);

            worst = Math.max(worst, Math.abs(residual));
            if (residual != 0) {
                double own = Math.max(gross, problem.grossTotals[i]);
                // Below the normal doubles, amounts have no relative accuracy left.
                worstTrace = Math.max(worstTrace, Math.abs(residual) / Math.max(own, 1e-290));
            }
        }

        // z − π·Px = Σⱼ xⱼ(cⱼ + ln(xⱼ/x̄) − π·Pⱼ), a form whose terms are small and so do not cancel.
        double excess = 0;
        double allMoles = 0;
        for (int k = 0; k < answer.phaseMoles.length; k++) {
            double phaseTotal = 0;
            for (int j = system.start[k]; j < system.start[k + 1]; j++) {
                phaseTotal += moles[j];
            }
            allMoles += phaseTotal;
            double s = 0;
            for (int j = system.start[k]; j < system.start[k + 1]; j++) {
                double exponent = exponents[j] - problem.coefficients[j];
                if (!(exponent < NEGLIGIBLE_EXPONENT)) {
                    s += Math.exp(exponent);
                }
                if (!(moles[j] >= 0)) {
                    gap = Double.NaN;
                } else if (moles[j] > NEGLIGIBLE_FRACTION * phaseTotal) {
                    gap += moles[j] * (Math.log(moles[j] / phaseTotal) - exponent);
                }
            }
            excess = Math.max(excess, s > 1 || Double.isNaN(s) ? Math.log(s) : 0);
        }
        if (size == 0) {
            size = allMoles > 0 ? allMoles : 1;
        }
        return new Certificate(worst / size, Math.abs(gap) / size + excess, worstTrace);
    }
}
