package retort.mixing.rates;

import java.util.ArrayList;
import java.util.List;

/** Finds the loops in a small directed graph. */
public final class Feedback {
    private Feedback() {}

    /**
     * Returns the groups of components that all act on each other, directly or through others. One that is on no loop,
     * not even its own, is in no group.
     *
     * @param acts whether i acts directly on k, at [i][k]; it is overwritten
     */
    public static List<List<Integer>> groups(boolean[][] acts) {
        int size = acts.length;
        for (int via = 0; via < size; via++) {
            for (int i = 0; i < size; i++) {
                for (int k = 0; k < size && acts[i][via]; k++) {
                    acts[i][k] |= acts[via][k];
                }
            }
        }
        List<List<Integer>> groups = new ArrayList<>();
        boolean[] grouped = new boolean[size];
        for (int i = 0; i < size; i++) {
            List<Integer> group = new ArrayList<>();
            for (int k = i; k < size; k++) {
                if (!grouped[k] && acts[i][k] && acts[k][i]) {
                    grouped[k] = true;
                    group.add(k);
                }
            }
            if (!group.isEmpty()) {
                groups.add(group);
            }
        }
        return groups;
    }
}
