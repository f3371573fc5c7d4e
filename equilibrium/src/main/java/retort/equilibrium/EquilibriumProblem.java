package retort.equilibrium;

/**
 * Minimise z = Σⱼ xⱼ(cⱼ + ln(xⱼ/x̄)) subject to Σⱼ Pⱼxⱼ = b and x ≥ 0, where x̄ is the total of j's own phase. Source:
 * White, Johnson and Dantzig, J. Chem. Phys. 28 (1958) 751.
 *
 * <p>The totals b are kept as the feeds they came from, b = Σ amount · formula. Added up, 1e9 mol of water would hide
 * 1e-12 mol of spare hydrogen, on which every trace species depends.
 */
public final class EquilibriumProblem {
    private final ChemicalSystem system;
    private final double[][] formulas;
    private final double[] amounts;

    /** b, for every balance. */
    final double[] totals;

    /** Σ |amount · formula| for every balance: the size against which its total was rounded. */
    final double[] grossTotals;

    final double[] coefficients;

    private EquilibriumProblem(ChemicalSystem system, double[][] formulas, double[] amounts, double[] coefficients) {
        requireLength("coefficients", coefficients.length, system.speciesCount());
        requireLength("amounts", amounts.length, formulas.length);
        this.system = system;
        this.formulas = formulas;
        this.amounts = amounts;
        this.coefficients = coefficients.clone();
        for (int j = 0; j < coefficients.length; j++) {
            if (!(this.coefficients[j] > Double.NEGATIVE_INFINITY)) {
                throw new IllegalArgumentException(
                        "the coefficient of " + system.species(j).name() + " is " + coefficients[j]);
            }
        }
        totals = new double[system.rows.length];
        grossTotals = new double[totals.length];
        for (int f = 0; f < formulas.length; f++) {
            for (int i = 0; i < formulas[f].length; i++) {
                double part = amounts[f] * formulas[f][i];
                totals[i] += part;
                grossTotals[i] += Math.abs(part);
            }
        }
        for (int i = 0; i < totals.length; i++) {
            if (!Double.isFinite(grossTotals[i])) {
                throw new IllegalArgumentException(
                        "the total of " + system.balances().get(i) + " must be finite");
            }
        }
    }

    /**
     * A problem with given totals.
     *
     * @param totals one for each of the system's quantities
     * @param coefficients cⱼ for each species. Positive infinity leaves a species out.
     */
    public static EquilibriumProblem ofTotals(ChemicalSystem system, double[] totals, double[] coefficients) {
        requireLength("totals", totals.length, system.quantities().size());
        double[][] units = new double[totals.length][totals.length];
        for (int i = 0; i < totals.length; i++) {
            units[i][i] = 1;
        }
        return new EquilibriumProblem(system, units, totals.clone(), coefficients);
    }

    /**
     * A problem whose totals are those of some feeds, which need not be species of the system.
     *
     * @param formulas for each feed, how much of each of the system's quantities one mole holds
     * @param amounts the moles of each feed
     * @param coefficients cⱼ for each species. Positive infinity leaves a species out.
     */
    public static EquilibriumProblem ofFeeds(
            ChemicalSystem system, double[][] formulas, double[] amounts, double[] coefficients) {
        double[][] copy = new double[formulas.length][];
        for (int f = 0; f < formulas.length; f++) {
            requireLength("a formula", formulas[f].length, system.quantities().size());
            copy[f] = formulas[f].clone();
        }
        return new EquilibriumProblem(system, copy, amounts.clone(), coefficients);
    }

    /** The same feeds at another temperature or pressure. */
    public EquilibriumProblem withCoefficients(double[] coefficients) {
        return new EquilibriumProblem(system, formulas, amounts, coefficients);
    }

    private static void requireLength(String what, int found, int expected) {
        if (found != expected) {
            throw new IllegalArgumentException(what + " must have " + expected + " numbers, not " + found);
        }
    }

    /** The phases, species and balances. */
    public ChemicalSystem system() {
        return system;
    }

    /** bᵢ, which is 0 for the charge of a phase. */
    public double total(int balance) {
        return totals[balance];
    }

    /** cⱼ, or positive infinity for a species that is left out. */
    public double coefficient(int species) {
        return coefficients[species];
    }

    /** The number of feeds. A problem with given totals has one feed for each quantity. */
    public int feedCount() {
        return amounts.length;
    }

    /** The moles of a feed. */
    public double feedAmount(int feed) {
        return amounts[feed];
    }

    /** How much one mole of a feed adds to a balance. */
    public double feedFormula(int feed, int balance) {
        return balance < formulas[feed].length ? formulas[feed][balance] : 0;
    }
}
