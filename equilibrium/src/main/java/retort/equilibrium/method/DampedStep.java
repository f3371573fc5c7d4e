package retort.equilibrium.method;

import retort.equilibrium.numeric.Vectors;

/** Goes as far along a step of the {@link NewtonEquations} as is safe: at most to where a phase appears or runs out. */
final class DampedStep {
    /** A step below this is short: it needs no damping, and the next one may be the last. */
    static final double SHORT = 0.1;

    /** No log activity may rise by more than this above 0, where it must end. */
    private static final double HEADROOM = 2;

    /** How far ln x̄ of a mixture may rise, and fall, in one step. */
    private static final double LARGEST_RISE = 3;

    private static final double LARGEST_FALL = -10;

    /** A mixture whose ln x̄ the equations would lower by more than this is one too many for the phase rule. */
    private static final double COLLAPSE = -100;

    /** The share of a row from which a mixture rules it. */
    private static final double RULING_SHARE = 0.3;

    private final Components basis;
    private final Assemblage phases;
    private final NewtonEquations equations;
    private final MixtureAmounts amounts;
    private final Precipitation precipitation;
    private final double[] change;
    private final double[] zeros;

    /** The share of the step that is taken. */
    private double length;

    DampedStep(Components basis, Assemblage phases, NewtonEquations equations, Precipitation precipitation) {
        this.basis = basis;
        this.phases = phases;
        this.equations = equations;
        this.precipitation = precipitation;
        amounts = equations.amounts;
        change = new double[basis.species];
        zeros = new double[basis.species];
    }

    /**
     * Takes the step, and says whether that went all the way with no change of phases.
     *
     * @param size the step's largest entry
     * @param doubt the log activity that a pure phase must pass to appear
     */
    boolean take(double size, double doubt, boolean incipient) {
        length = 1;
        if (size >= SHORT) {
            limitByActivities();
        }
        int vanishing = limitByMixtures();
        int appearing = limitByPurePhases(doubt);

        for (int i = 0; i < basis.balances; i++) {
            basis.logActivity[i] += length * equations.rowStep[i];
        }
        for (int q = 0; !incipient && q < amounts.count; q++) {
            double growth = length * equations.mixtureStep[q];
            if (q == vanishing && appearing < 0) {
                phases.present[amounts.mixtures[q]] = false;
            } else {
                phases.logMoles[amounts.mixtures[q]] += isMinor(q) && growth > -1 ? Math.log1p(growth) : growth;
            }
        }
        if (appearing >= 0) {
            precipitation.addPure(appearing);
        }
        return length == 1 && appearing < 0 && vanishing < 0;
    }

    private void limitByActivities() {
        Vectors.combine(change, equations.rowStep, basis.nu, zeros);
        double[] activity = amounts.logActivity;
        for (int q = 0; q < amounts.count; q++) {
            for (int j = basis.start[amounts.mixtures[q]], end = basis.start[amounts.mixtures[q] + 1]; j < end; j++) {
                if (activity[j] + change[j] * length > HEADROOM && change[j] * length > HEADROOM) {
                    length = (HEADROOM - Math.min(activity[j], 0)) / change[j];
                }
            }
        }
    }

    /** Returns the mixture that runs out at the end of the shortened step, or −1. */
    private int limitByMixtures() {
        int vanishing = -1;
        for (int q = 0; q < amounts.count; q++) {
            double growth = equations.mixtureStep[q];
            if (isMinor(q)) {
                if (growth * length <= -1) {
                    length = -1 / growth;
                    vanishing = q;
                }
            } else if (growth * length > LARGEST_RISE || growth * length < LARGEST_FALL) {
                length = (growth > 0 ? LARGEST_RISE : LARGEST_FALL) / growth;
                vanishing = growth < COLLAPSE && amounts.count > 1 ? q : -1;
            }
        }
        return vanishing;
    }

    /** Returns the species of the pure phase that is saturated at the end of the shortened step, or −1. */
    private int limitByPurePhases(double doubt) {
        double[] activity = amounts.logActivity;
        int appearing = -1;
        for (int p = 0; p < phases.pureCount; p++) {
            int j = phases.pure[p];
            double rise = basis.combination(equations.rowStep, j);
            if (activity[j] + length * rise > doubt) {
                length = activity[j] < 0 ? -activity[j] / rise : 0;
                appearing = j;
            }
        }
        return appearing;
    }

    /** The rows are linear in the amount of a mixture that rules none of them, and it may run out. */
    private boolean isMinor(int q) {
        return amounts.count > 1 && equations.mixtureShare[q] < RULING_SHARE;
    }
}
