package retort.lp.simplex;

import java.util.Arrays;

/**
 * Chooses the item with the largest violation² / weight: a position to leave in the dual method, or a variable to enter in the
 * primal one. Only items with a violation are listed and looked at.
 */
final class Pricing {
    private static final double POSTPONEMENT = 1e12;

    final double[] weight;
    private final double[] squared;
    private final int[] listed;
    private final byte[] isListed;
    private final boolean[] isPostponed;
    private int count;

    Pricing(int size) {
        weight = new double[size];
        squared = new double[size];
        listed = new int[size + 1];
        isListed = new byte[size];
        isPostponed = new boolean[size];
        resetWeights();
    }

    void resetWeights() {
        Arrays.fill(weight, 1);
        Arrays.fill(isPostponed, false);
    }

    /** Records an item's violation. One within the tolerance counts as none. */
    void set(int item, double violation, double tolerance) {
        int violated = (int) (Double.doubleToRawLongBits(tolerance - violation) >>> 63);
        squared[item] = Double.longBitsToDouble(Double.doubleToRawLongBits(violation * violation) & -(long) violated);
        listed[count] = item;
        count += violated & ~isListed[item];
        isListed[item] |= (byte) violated;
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
        int best = -1;
        double bestMerit = 0;
        int kept = 0;
        for (int k = 0; k < count; k++) {
            int item = listed[k];
            double violation = squared[item];
            int stays = (int) (-Double.doubleToRawLongBits(violation) >>> 63);
            listed[kept] = item;
            kept += stays;
            isListed[item] = (byte) stays;
            if (violation > bestMerit * weight[item]) {
                bestMerit = violation / weight[item];
                best = item;
            }
        }
        count = kept;
        return best;
    }
}
