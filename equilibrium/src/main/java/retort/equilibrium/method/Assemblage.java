package retort.equilibrium.method;

import java.util.Arrays;
import retort.equilibrium.Equilibrium;
import retort.equilibrium.numeric.Exponential;
import retort.equilibrium.numeric.Vectors;

/**
 * Which phases are present, and in what amounts. A pure phase that is present is the component of a row, which is then
 * pinned: its log activity is 0, and its amount is what the mixtures leave of the row's total.
 */
final class Assemblage {
    private final Components basis;

    /** The phases in which more than one species is allowed. */
    final int[] mixtures;

    int mixtureCount;

    /** The species that are the only one allowed in their phase. */
    final int[] pure;

    int pureCount;

    final boolean[] isMixture;

    /** For each mixture. */
    final boolean[] present;

    /** ln x̄ of each mixture that is present. */
    final double[] logMoles;

    /** For each row. */
    final boolean[] pinned;

    /** π·Pⱼ − cⱼ in the last {@link #answer}. */
    final double[] logActivity;

    private final double[] fractions;
    private final double[] moles;
    private final double[] phaseMoles;

    Assemblage(Components basis) {
        this.basis = basis;
        int phases = basis.phases();
        mixtures = new int[phases];
        pure = new int[phases];
        isMixture = new boolean[phases];
        present = new boolean[phases];
        logMoles = new double[phases];
        phaseMoles = new double[phases];
        pinned = new boolean[basis.balances];
        logActivity = new double[basis.species];
        fractions = new double[basis.species];
        moles = new double[basis.species];
    }

    /** Sorts the phases into pure ones and mixtures, and makes them all absent. */
    void clear() {
        sort();
        Arrays.fill(present, false);
        Arrays.fill(pinned, false);
    }

    /** Sorts the phases after other species have been left out, and says whether the mixtures are still the same. */
    boolean sortAgain() {
        boolean[] before = isMixture.clone();
        sort();
        return Arrays.equals(before, isMixture);
    }

    private void sort() {
        mixtureCount = 0;
        pureCount = 0;
        for (int k = 0; k < present.length; k++) {
            int allowed = 0;
            int last = -1;
            for (int j = basis.start[k]; j < basis.start[k + 1] && allowed < 2; j++) {
                if (basis.allowed(j)) {
                    allowed++;
                    last = j;
                }
            }
            isMixture[k] = allowed > 1;
            if (allowed > 1) {
                mixtures[mixtureCount++] = k;
            } else if (allowed == 1) {
                pure[pureCount++] = last;
            }
        }
    }

    /** Takes the phases of the linear program's optimum. */
    void takeLinearOptimum() {
        clear();
        Arrays.fill(phaseMoles, 0);
        for (int i = 0; i < pinned.length; i++) {
            if (basis.open[i]) {
                int k = basis.phaseOf[basis.component[i]];
                pinned[i] = !isMixture[k];
                phaseMoles[k] += basis.total[i];
            }
        }
        for (int q = 0; q < mixtureCount; q++) {
            if (phaseMoles[mixtures[q]] > 0) {
                add(mixtures[q], Math.log(phaseMoles[mixtures[q]]));
            }
        }
    }

    void add(int mixture, double logAmount) {
        present[mixture] = true;
        logMoles[mixture] = logAmount;
    }

    int presentMixtures() {
        int count = 0;
        for (int q = 0; q < mixtureCount; q++) {
            count += present[mixtures[q]] ? 1 : 0;
        }
        return count;
    }

    void pin(int row, int species) {
        if (basis.component[row] != species) {
            basis.pivot(row, species);
        }
        basis.logActivity[row] = 0;
        pinned[row] = true;
    }

    /** The amounts and potentials as they stand. */
    Equilibrium answer() {
        basis.logActivities(logActivity);
        for (int k = 0; k < present.length; k++) {
            int from = basis.start[k];
            int to = basis.start[k + 1];
            phaseMoles[k] = present[k] ? Math.exp(logMoles[k]) : 0;
            if (to - from == 1) {
                fractions[from] = 1;
                moles[from] = 0;
                continue;
            }
            double shift = present[k] ? 0 : Vectors.logSumExp(logActivity, from, to);
            shift = shift == Double.NEGATIVE_INFINITY ? 0 : shift;
            double sum = 0;
            for (int j = from; j < to; j++) {
                fractions[j] = Exponential.exp(logActivity[j] - shift);
                sum += fractions[j];
            }
            double scale = sum > 0 ? 1 / sum : 0;
            phaseMoles[k] *= sum;
            double total = phaseMoles[k];
            for (int j = from; j < to; j++) {
                fractions[j] *= scale;
                moles[j] = total * fractions[j];
            }
        }
        for (int i = 0; i < pinned.length; i++) {
            if (pinned[i]) {
                double left = basis.total[i] - Vectors.dot(basis.nu[i], moles, 0, moles.length);
                phaseMoles[basis.phaseOf[basis.component[i]]] = left > 0 ? left : 0;
            }
        }
        return Potentials.answer(basis, phaseMoles, fractions);
    }
}
