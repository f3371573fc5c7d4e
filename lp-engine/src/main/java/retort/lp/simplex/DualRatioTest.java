package retort.lp.simplex;

import retort.lp.sparse.Status;

/**
 * Chooses the variable to enter in the dual method. As the dual step grows, reduced costs reach zero one after another. A boxed
 * variable can be passed by flipping it to its other bound, for as long as the leaving variable stays infeasible. Breakpoints
 * within the tolerance of each other form a group, of which the largest pivot is taken. Source: Koberstein 2005, which joins
 * this long step with the tolerances of Harris 1973.
 */
final class DualRatioTest {
    /** A pivot this much smaller than the largest that was passed is given up for a shorter step. */
    private static final double PIVOT_SHARE = 0.1;

    /** Above this many candidates, those out of reach are first weeded out in a few coarse passes. */
    private static final int MANY = 24;

    /** Each group costs a pass over the candidates, so after this many they are sorted, and the passes end early. */
    private static final int GROUPS_BEFORE_SORTING = 16;

    private final Iterate iterate;
    private final PivotRow row;

    /** The candidates: each one's variable, the size of its pivot, and how far its reduced cost is from the wrong sign. */
    private final int[] variable;

    private final double[] pivot;
    private final double[] room;
    private final int[] groupEnd;
    private int count;
    private boolean sorted;
    private double tolerance;

    /** The entering variable's entry in the pivot row. */
    double alpha;

    /** The number of variables to flip, which are {@link #flipped} 0 and on. */
    int flips;

    DualRatioTest(Iterate iterate, PivotRow row) {
        this.iterate = iterate;
        this.row = row;
        variable = new int[iterate.variables + 1];
        pivot = new double[iterate.variables + 1];
        room = new double[iterate.variables + 1];
        groupEnd = new int[iterate.variables + 1];
    }

    int flipped(int k) {
        return variable[k];
    }

    /**
     * The variable to enter, or −1 if none can move the leaving variable toward its bound.
     *
     * @param excess the leaving variable's value less the bound that it violates
     */
    int choose(double excess, double leastPivot, double dualTolerance) {
        tolerance = dualTolerance;
        sorted = false;
        double sign = Math.signum(excess);
        collect(sign, leastPivot);
        if (count == 0) {
            return -1;
        }
        double slope = Math.abs(excess);
        double bound = firstBound();
        int groups = 0;
        int passed = 0;
        while (true) {
            int end = gather(passed, bound);
            slope -= slopeLost(passed, end);
            groupEnd[++groups] = end;
            passed = end;
            if (!(slope > 0) || passed == count) {
                break;
            }
            if (groups == 1 && count > MANY) {
                discardUnreachable(passed, slope, bound);
            } else if (groups == GROUPS_BEFORE_SORTING) {
                sortByBreakpoint(passed);
            }
            bound = harrisBound(passed);
        }
        double acceptable = Math.min(1, PIVOT_SHARE * pivot[largest(0, passed)]);
        int best = largest(groupEnd[groups - 1], groupEnd[groups]);
        while (pivot[best] < acceptable) {
            groups--;
            best = largest(groupEnd[groups - 1], groupEnd[groups]);
        }
        flips = groupEnd[groups - 1];
        int entering = variable[best];
        alpha = iterate.status[entering] == Status.FREE
                ? row.alphaOf(entering)
                : sign * pivot[best] * iterate.direction[entering];
        return entering;
    }

    private void collect(double sign, double leastPivot) {
        double[] direction = iterate.direction;
        int size = 0;
        for (int k = 0; k < row.count; k++) {
            int j = row.variable[k];
            double signed = sign * row.alpha[k] * direction[j];
            variable[size] = j;
            pivot[size] = signed;
            size += (int) (Double.doubleToRawLongBits(leastPivot - signed) >>> 63);
        }
        count = size;
        if (iterate.freeCount > 0) {
            for (int k = 0; k < row.count; k++) {
                if (iterate.status[row.variable[k]] == Status.FREE && Math.abs(row.alpha[k]) > leastPivot) {
                    variable[count] = row.variable[k];
                    pivot[count++] = Math.abs(row.alpha[k]);
                }
            }
        }
    }

    /** Looks up each candidate's room, and returns the {@link #harrisBound} of them all. */
    private double firstBound() {
        double bound = Double.POSITIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            int j = variable[k];
            room[k] = iterate.reducedCost[j] * iterate.direction[j];
            if (room[k] + tolerance < bound * pivot[k]) {
                bound = (room[k] + tolerance) / pivot[k];
            }
        }
        return bound;
    }

    /** The longest step that leaves every reduced cost from this candidate on within the tolerance. */
    private double harrisBound(int from) {
        double bound = Double.POSITIVE_INFINITY;
        for (int k = from; k < count; k++) {
            if (room[k] + tolerance < bound * pivot[k]) {
                bound = (room[k] + tolerance) / pivot[k];
            } else if (sorted && room[k] > bound * pivot[k]) {
                break;
            }
        }
        return bound;
    }

    /** Brings forward the candidates whose breakpoints are within a step, at least one, and returns where they end. */
    private int gather(int from, double step) {
        double reach = step + 1e-15 * Math.abs(step);
        int end = from;
        for (int k = from; k < count; k++) {
            if (room[k] <= reach * pivot[k]) {
                swap(k, end++);
            } else if (sorted) {
                break;
            }
        }
        return Math.max(end, from + 1);
    }

    private double slopeLost(int from, int to) {
        double lost = 0;
        for (int k = from; k < to; k++) {
            lost += pivot[k] * (iterate.upper[variable[k]] - iterate.lower[variable[k]]);
        }
        return lost;
    }

    private void discardUnreachable(int from, double slope, double firstStep) {
        int end = from;
        double left = slope;
        double step = firstStep;
        while (left > 0 && end < count) {
            step = Math.max(4 * step, 2 * harrisBound(end));
            int next = gather(end, step);
            left -= slopeLost(end, next);
            end = next;
        }
        count = end;
    }

    /** A heapsort, since it has to move three arrays in step. */
    private void sortByBreakpoint(int from) {
        int size = count - from;
        for (int root = size / 2 - 1; root >= 0; root--) {
            siftDown(from, root, size);
        }
        while (--size > 0) {
            swap(from, from + size);
            siftDown(from, 0, size);
        }
        sorted = true;
    }

    private void siftDown(int from, int root, int size) {
        int parent = root;
        for (int child = 2 * parent + 1; child < size; child = 2 * parent + 1) {
            if (child + 1 < size && isLater(from + child + 1, from + child)) {
                child++;
            }
            if (!isLater(from + child, from + parent)) {
                return;
            }
            swap(from + child, from + parent);
            parent = child;
        }
    }

    private boolean isLater(int a, int b) {
        return room[a] * pivot[b] > room[b] * pivot[a];
    }

    private int largest(int from, int to) {
        int best = from;
        for (int k = from + 1; k < to; k++) {
            if (pivot[k] > pivot[best]) {
                best = k;
            }
        }
        return best;
    }

    private void swap(int a, int b) {
        int j = variable[a];
        variable[a] = variable[b];
        variable[b] = j;
        double size = pivot[a];
        pivot[a] = pivot[b];
        pivot[b] = size;
        double distance = room[a];
        room[a] = room[b];
        room[b] = distance;
    }
}
