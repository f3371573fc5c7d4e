package retort.equilibrium.method;

import static retort.equilibrium.numeric.Exponential.exp;

import java.util.Arrays;
import retort.equilibrium.numeric.Vectors;

/**
 * The amounts xⱼ = x̄·exp(π·Pⱼ − cⱼ) in the mixtures that take part in a Newton step. Only the species that are large
 * enough to count are gathered and exponentiated.
 */
final class MixtureAmounts {
    /** Below this, a sum of plain doubles may have lost terms to underflow. */
    static final double UNDERFLOW = 1e-280;

    private final Components basis;

    /** π·Pⱼ − cⱼ of every species. */
    final double[] logActivity;

    /** The mixtures that take part. */
    final int[] mixtures;

    int count;

    /** ln x̄ of each phase, which is −∞ if it takes no part. */
    private final double[] logTotal;

    private final double[] logMoles;
    private boolean logMolesKnown;
    private final double[] fractions;

    /** The gathered species. Those of mixture q are from start[q] up to start[q + 1]. */
    final int[] species;

    final int[] start;
    final double[] activity;
    final double[] moles;

    /** No species that was left out is larger. */
    double cutOff;

    /** The sides of the row that was last summed, without its total. */
    double demand;

    double supply;

    MixtureAmounts(Components basis, int capacity) {
        this.basis = basis;
        logActivity = new double[basis.species];
        logMoles = new double[basis.species];
        fractions = new double[basis.species];
        mixtures = new int[capacity];

        logTotal = new double[basis.phases()];
        species = new int[basis.species];
        start = new int[capacity + 1];
        activity = new double[basis.species];
        moles = new double[basis.species];
    }

    /** Takes the present potentials, and the mixtures that are present or else one mole of each absent one. */
    void update(Assemblage phases, boolean absentOnes) {
        basis.logActivities(logActivity);
        Arrays.fill(logTotal, Double.NEGATIVE_INFINITY);
        logMolesKnown = false;
        count = 0;
        for (int q = 0; q < phases.mixtureCount; q++) {
            int k = phases.mixtures[q];
            if (phases.present[k] != absentOnes) {

                mixtures[count++] = k;
                logTotal[k] = absentOnes ? 0 : phases.logMoles[k];
            }
        }
    }

    /** ln xⱼ, or −∞ outside the mixtures that take part. */
    double logMoles(int j) {
        return logActivity[j] + logTotal[basis.phaseOf[j]];
    }

    double[] logMoles() {
        for (int j = 0; !logMolesKnown && j < logMoles.length; j++) {
            logMoles[j] = logMoles(j);
        }
        logMolesKnown = true;
        return logMoles;
    }

    /** The mole fractions that the potentials give a mixture, in an array over all species that is reused. */
    double[] composition(int mixture) {
        double logSum = Vectors.logSumExp(logActivity, basis.start[mixture], basis.start[mixture + 1]);
        for (int j = basis.start[mixture]; j < basis.start[mixture + 1]; j++) {
            fractions[j] = exp(logActivity[j] - logSum);
        }
        return fractions;
    }

    /** Gathers the species down to some depth, in ln x, below both a given size and the total of every mixture. */
    void gather(double logSize, double depth) {
        double smallest = logSize;
        for (int q = 0; q < count; q++) {
            smallest = Math.min(smallest, logTotal[mixtures[q]]);
        }
        cutOff = Math.max(exp(smallest - depth), UNDERFLOW);
        int gathered = 0;
        for (int q = 0; q < count; q++) {
            int k = mixtures[q];
            double lowest = smallest - depth - logTotal[k];
            for (int j = basis.start[k], end = basis.start[k + 1]; j < end; j++) {
                if (logActivity[j] > lowest) {
                    species[gathered++] = j;
                }
            }
            start[q + 1] = gathered;
            double total = exp(logTotal[k]);
            for (int p = start[q]; p < gathered; p++) {
                activity[p] = exp(logActivity[species[p]]);
                moles[p] = total * activity[p];
            }
        }
    }

    /** Sums the positive and the negative terms νⱼxⱼ of a row, and lists those that are larger than {@code least}. */
    void sum(double[] nu, double least, Terms terms) {
        double twiceDemand = 0;
        double twiceSupply = 0;
        int listed = 0;
        for (int p = 0, end = start[count]; p < end; p++) {
            double term = nu[species[p]] * moles[p];
            double size = Math.abs(term);
            twiceDemand += size + term;
            twiceSupply += size - term;
            if (size > least) {
                terms.species[listed] = species[p];
                terms.weight[listed++] = term;
            }
        }
        terms.count = listed;
        demand = 0.5 * twiceDemand;
        supply = 0.5 * twiceSupply;
    }
}
