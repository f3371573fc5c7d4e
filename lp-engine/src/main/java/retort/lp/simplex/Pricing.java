package retort.lp.simplex;

import java.util.Arrays;

/**
 * Chooses the item with the largest merit, violation² / weight: a position to leave in the dual method, or a variable to enter in
 * the primal one. It keeps a list of the items whose merit is above a cutoff, and looks at the others only when that runs out. On
 * a large sparse program an iteration changes few merits, so this saves most of the time and does not change the choice.
 */
final class Pricing {
    /** The factor on the weight of an item that is postponed. */
    private static final double POSTPONEMENT = 1e12;

    /** A list this many times its intended length is shortened. */
    private static final int OVERGROWN = 8;

    /** The cutoff is the merit of this rank in a sample. */
    private static final int SAMPLE_RANK = 8;

    /** Whoever lowers a weight must then {@link #set} that item. */
    final double[] weight;

    private final double[] squared;
    private final int[] listed;
    private final byte[] isListed;
    private final boolean[] isPostponed;
    private final int intendedLength;
    private int count;
    private double cutoff;
    private double bestMerit;

    Pricing(int size) {
        weight = new double[size];
        squared = new double[size];
        listed = new int[size + 1];
        isListed = new byte[size];
        isPostponed = new boolean[size];
        intendedLength = Math.max(100, (int) Math.sqrt(size));
        Arrays.fill(weight, 1);
    }

    void resetWeights() {
        Arrays.fill(weight, 1);
        Arrays.fill(isPostponed, false);
        listAll();
    }

    /** Records an item's violation. One within the tolerance counts as none. Written without branches, which would mispredict. */
    void set(int item, double violation, double tolerance) {
        long mask = -(long) isNegative(tolerance - violation);
        double square = Double.longBitsToDouble(Double.doubleToRawLongBits(violation * violation) & mask);
        squared[item] = square;
        int wanted = isNegative(cutoff * weight[item] - square);
        listed[count] = item;
        count += wanted & ~isListed[item];
        isListed[item] |= (byte) wanted;
    }

    private static int isNegative(double x) {
        return (int) (Double.doubleToRawLongBits(x) >>> 63);
    }

    /** Passes over an item until its violation is next set. */
    void skip(int item) {
        squared[item] = 0;
    }

    /** Puts an item behind nearly all others. Returns false if it has been there already, and so can wait no longer. */
    boolean postpone(int item) {
        isPostponed[item] = !isPostponed[item];
        if (isPostponed[item]) {
            weight[item] *= POSTPONEMENT;
        }
        return isPostponed[item];
    }

    /** The best item, or −1 if none has a violation. */
    int choose() {
        int best = bestListed();
        if (bestMerit < cutoff) {
            listAll();
            best = bestListed();
        }
        if (count > OVERGROWN * intendedLength) {
            shorten();
        }
        return best;
    }

    /** Also drops the items that no longer have a violation. */
    private int bestListed() {
        int best = -1;
        double merit = 0;
        int kept = 0;
        for (int k = 0; k < count; k++) {
            int item = listed[k];
            double square = squared[item];
            int stays = isNegative(0 - square);
            listed[kept] = item;
            kept += stays;
            isListed[item] = (byte) stays;
            if (square > merit * weight[item]) {
                merit = square / weight[item];
                best = item;
            }
        }
        count = kept;
        bestMerit = merit;
        return best;
    }

    private void listAll() {
        cutoff = 0;
        count = 0;
        for (int item = 0; item < squared.length; item++) {
            isListed[item] = (byte) isNegative(0 - squared[item]);
            listed[count] = item;
            count += isListed[item];
        }
    }

    /** Raises the cutoff so that about the intended number of items stay. Of those that tie with it, no more than that stay. */
    private void shorten() {
        int stride = intendedLength / SAMPLE_RANK;
        double[] sample = new double[count / stride];
        Arrays.setAll(sample, k -> merit(listed[k * stride]));
        Arrays.sort(sample);
        cutoff = Math.max(cutoff, sample[sample.length - SAMPLE_RANK]);
        int ties = 0;
        int kept = 0;
        for (int k = 0; k < count; k++) {
            int item = listed[k];
            double merit = merit(item);
            if (merit > cutoff || (merit == cutoff && ties++ < intendedLength)) {
                listed[kept++] = item;
            } else {
                isListed[item] = 0;
            }
        }
        count = kept;
    }

    private double merit(int item) {
        return squared[item] / weight[item];
    }
}
