package retort.equilibrium.method;

import retort.equilibrium.numeric.Exponential;

/**
 * The two sides of one rewritten balance, summed in logarithms so that amounts of e⁻⁵⁰⁰⁰ still count. The terms with
 * ν &gt; 0 are the demand and those with ν &lt; 0 the supply; the total joins the side that makes it positive.
 */
final class RowSides {
    /** A term this far below the largest of its side cannot change the sum. */
    private static final double NEGLIGIBLE = -42;

    /** Exchanges cannot cycle, so this is only reached by numbers that are not finite. */
    private static final int MOST_PASSES = 50;

    private final Components basis;

    /** Each term νⱼxⱼ, divided by the sum of its side. */
    final double[] share;

    double logDemand;
    double logSupply;

    RowSides(Components basis) {
        this.basis = basis;
        share = new double[basis.species];
    }

    /** Sums a row, given ln x of every species. */
    void sum(int row, double total, double[] logMoles) {
        double[] nu = basis.nu[row];
        double logTotal = Math.log(Math.abs(total));
        double topDemand = total < 0 ? logTotal : Double.NEGATIVE_INFINITY;
        double topSupply = total > 0 ? logTotal : Double.NEGATIVE_INFINITY;
        for (int j = 0; j < share.length; j++) {
            if (nu[j] > 0 && logMoles[j] > topDemand) {
                topDemand = logMoles[j];
            } else if (nu[j] < 0 && logMoles[j] > topSupply) {
                topSupply = logMoles[j];
            }
        }
        double demand = total < 0 ? Math.exp(logTotal - topDemand) : 0;
        double supply = total > 0 ? Math.exp(logTotal - topSupply) : 0;
        for (int j = 0; j < share.length; j++) {
            share[j] = 0;
            if (nu[j] > 0 && logMoles[j] - topDemand > NEGLIGIBLE) {
                share[j] = nu[j] * Exponential.exp(logMoles[j] - topDemand);
                demand += share[j];
            } else if (nu[j] < 0 && logMoles[j] - topSupply > NEGLIGIBLE) {
                share[j] = nu[j] * Exponential.exp(logMoles[j] - topSupply);
                supply -= share[j];
            }
        }
        for (int j = 0; j < share.length; j++) {
            if (share[j] != 0) {
                share[j] /= share[j] > 0 ? demand : supply;
            }
        }
        logDemand = topDemand + Math.log(demand);
        logSupply = topSupply + Math.log(supply);
    }

    /** ln(demand/supply), which is 0 when the balance holds. */
    double imbalance() {
        return logDemand == logSupply ? 0 : logDemand - logSupply;
    }

    double logSize() {
        return Math.max(logDemand, logSupply);
    }

    /**
     * The species that should be a row's component: the one with the largest term, if that is more than e^margin times
     * the component's own. Otherwise −1. Each such exchange raises |det B|·Πx, so they cannot cycle.
     */
    int dominantSpecies(int row, double[] logMoles, double margin) {
        double[] nu = basis.nu[row];
        int best = -1;
        double largest = logMoles[basis.component[row]] + margin;
        for (int j = 0; j < share.length; j++) {
            if (logMoles[j] > largest - margin && nu[j] != 0) {
                double term = logMoles[j] + Math.log(Math.abs(nu[j]));
                if (term > largest) {
                    best = j;
                    largest = term;
                }
            }
        }
        return best;
    }

    /** Makes the largest species the components of all rows. */
    void chooseComponents(double[] logMoles) {
        for (int pass = 0, exchanged = 1; exchanged > 0 && pass < MOST_PASSES; pass++) {
            exchanged = 0;
            for (int i = 0; i < basis.balances; i++) {
                int j = basis.open[i] ? dominantSpecies(i, logMoles, 1) : -1;
                if (j >= 0) {
                    basis.exchange(i, j);
                    exchanged++;
                }
            }
        }
    }
}
