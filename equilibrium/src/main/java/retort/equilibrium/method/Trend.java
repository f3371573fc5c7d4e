package retort.equilibrium.method;

import retort.equilibrium.EquilibriumProblem;

/**
 * Guesses the next answer of a sweep. While the problems advance in even steps and the same mixtures are present, the log
 * activities and log phase totals are smooth in the point's number, and Newton's backward differences extend them.
 */
final class Trend {
    private static final int POINTS = 7;

    /** Steps count as even within this share, which lets in steps that are even in a logarithm. */
    private static final double EVEN = 0.25;

    /** Answers that differ by more than this, summed over the unknowns, show no trend. */
    private static final double LARGEST_TERM = 10;

    /** A guess whose last term is below this is likely to be within one Newton step of the answer. */
    private static final double CLOSE = 1e-3;

    private final Components basis;
    private final Assemblage phases;

    /** A ring of the last answers: the log activity of each species, then ln x̄ of each phase. */
    private final double[][] answers;

    private final double[][] differences;
    private int newest;
    private int known;
    private double[] inputs = new double[0];
    private double[] steps = new double[0];

    Trend(Components basis, Assemblage phases) {
        this.basis = basis;
        this.phases = phases;
        answers = new double[POINTS][basis.species + basis.phases()];
        differences = new double[basis.balances + basis.phases()][POINTS];
    }

    void forget() {
        known = 0;
    }

    /** Notes the answer that was just found, given the log activities of all species. */
    void remember(double[] logActivity) {
        double[] last = answers[newest];
        newest = (newest + 1) % POINTS;
        double[] answer = answers[newest];
        System.arraycopy(logActivity, 0, answer, 0, basis.species);
        for (int q = 0; q < phases.mixtureCount; q++) {
            int k = phases.mixtures[q];
            answer[basis.species + k] = phases.present[k] ? phases.logMoles[k] : Double.NaN;
            known = Double.isNaN(last[basis.species + k]) == phases.present[k] ? 0 : known;
        }
        known = Math.min(known + 1, POINTS);
    }

    /** Moves the components' last answer toward that of the problem they have now. Says whether it is likely close. */
    boolean extend() {
        if (!stepIsEven()) {
            known = Math.min(known, 1);
        }
        if (known < 2) {
            return false;
        }
        int count = 0;
        for (int i = 0; i < basis.balances; i++) {
            if (basis.open[i] && !phases.pinned[i]) {
                difference(basis.component[i], differences[count++]);
            }
        }
        for (int q = 0; q < phases.mixtureCount; q++) {
            if (phases.present[phases.mixtures[q]]) {
                difference(basis.species + phases.mixtures[q], differences[count++]);
            }
        }
        // The series is summed for as long as its terms fall.
        int terms = 1;
        double lastTerm = Double.POSITIVE_INFINITY;
        for (; terms < known; terms++) {
            double term = 0;
            for (int u = 0; u < count; u++) {
                term += Math.abs(differences[u][terms]);
            }
            if (!(term < Math.min(lastTerm, LARGEST_TERM))) {
                break;
            }
            lastTerm = term;
        }
        count = 0;
        for (int i = 0; i < basis.balances; i++) {
            if (basis.open[i] && !phases.pinned[i]) {
                basis.logActivity[i] += sum(differences[count++], terms);
            }
        }
        for (int q = 0; q < phases.mixtureCount; q++) {
            if (phases.present[phases.mixtures[q]]) {
                phases.logMoles[phases.mixtures[q]] += sum(differences[count++], terms);
            }
        }
        return lastTerm < CLOSE;
    }

    /** Writes ∇⁰, ∇¹, … of one entry of the answers, at the newest. */
    private void difference(int entry, double[] into) {
        for (int age = 0, at = newest; age < known; age++, at = at == 0 ? POINTS - 1 : at - 1) {
            into[age] = answers[at][entry];
        }
        for (int order = 1; order < known; order++) {
            for (int age = known - 1; age >= order; age--) {
                into[age] = into[age - 1] - into[age];
            }
        }
    }

    private static double sum(double[] differences, int terms) {
        double sum = 0;
        for (int order = 1; order < terms; order++) {
            sum += differences[order];
        }
        return sum;
    }

    /** Compares the step to this problem with the step before it, in each feed and in one species' coefficient. */
    private boolean stepIsEven() {
        EquilibriumProblem problem = basis.problem();
        int feeds = problem.feedCount();
        if (inputs.length != feeds + 1) {
            inputs = new double[feeds + 1];
            steps = new double[feeds + 1];
        }
        boolean even = true;
        for (int f = 0; f <= feeds; f++) {
            double input = f < feeds ? problem.feedAmount(f) : firstCoefficient();
            double step = input - inputs[f];
            even &= Math.abs(step - steps[f]) <= EVEN * Math.abs(step);
            inputs[f] = input;
            steps[f] = step;
        }
        return even;
    }

    private double firstCoefficient() {
        for (double cost : basis.cost) {
            if (cost < Double.POSITIVE_INFINITY) {
                return cost;
            }
        }
        return 0;
    }
}
