package retort.rtd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Few points of a cumulative curve that never falls, made from readings that may be many and noisy. */
record RisingPoints(double[] time, double[] fraction) {
    /** The share of the cells that is spread evenly in time, for the tail; the rest is spread evenly in F. */
    private static final double EVEN_IN_TIME = 0.5;

    private record Pool(double first, double last, double time, double fraction, double weight) {
        Pool with(Pool next) {
            double sum = weight + next.weight;
            return new Pool(
                    first,
                    next.last,
                    (time * weight + next.time * next.weight) / sum,
                    (fraction * weight + next.fraction * next.weight) / sum,
                    sum);
        }
    }

    /** From a running integral, which has averaged its noise already. */
    static RisingPoints sampled(double[] time, double[] fraction, int cells) {
        List<Pool> pools = new ArrayList<>();
        for (int i : boundaries(time, fraction, cells)) {
            pools.add(new Pool(time[i], time[i], time[i], fraction[i], 1));
        }
        return rising(pools);
    }

    /** From readings of F itself, which are averaged over each cell. */
    static RisingPoints averaged(double[] time, double[] fraction, int cells) {
        List<Pool> pools = new ArrayList<>();
        int from = 0;
        for (int to : boundaries(time, fraction, cells)) {
            double meanTime = Arrays.stream(time, from, to + 1).average().orElseThrow();
            double meanFraction =
                    Arrays.stream(fraction, from, to + 1).average().orElseThrow();
            pools.add(new Pool(time[from], time[to], meanTime, meanFraction, to + 1 - from));
            from = to + 1;
        }
        return rising(pools);
    }

    /** The indices of the readings that bound the cells, from the first to the last. */
    private static List<Integer> boundaries(double[] time, double[] fraction, int cells) {
        int last = time.length - 1;
        List<Integer> indices = new ArrayList<>(List.of(0));
        double reached = 0;
        double previous = 0;
        for (int i = 1; i < last; i++) {
            reached = Math.max(reached, Math.min(1, fraction[i]));
            double progress =
                    EVEN_IN_TIME * (time[i] - time[0]) / (time[last] - time[0]) + (1 - EVEN_IN_TIME) * reached;
            // The very start of the rise gets a cell of its own however long the wait, since F grows tenfold there.
            boolean rises = reached < 1e-3 && fraction[i + 1] >= 1e-3;
            if (last <= cells || rises || progress - previous >= 1.0 / cells) {
                indices.add(i);
                previous = progress;
            }
        }
        indices.add(last);
        return indices;
    }

    /**
     * Pools neighbours that fall, which is the least-squares monotone fit, and places each pool at its centre so that
     * the curve has no flat steps (Oron and Flournoy, Statistics in Biopharmaceutical Research 9 (2017) 258). Then
     * keeps the part from the last point at or below 0 to the first at or above 1.
     */
    private static RisingPoints rising(List<Pool> points) {
        List<Pool> pools = new ArrayList<>();
        for (Pool point : points) {
            Pool pool = point;
            while (!pools.isEmpty() && pools.get(pools.size() - 1).fraction() > pool.fraction()) {
                pool = pools.remove(pools.size() - 1).with(pool);
            }
            pools.add(pool);
        }
        double top = Math.min(1, pools.get(pools.size() - 1).fraction());
        int first = 0;
        while (first + 1 < pools.size() && pools.get(first + 1).fraction() <= 0) {
            first++;
        }
        int last = first;
        while (pools.get(last).fraction() < top) {
            last++;
        }
        if (!(top > 0) || last == first) {
            throw new InvalidRtdException("signal", "shows no response: it does not change as tracer would make it");
        }
        List<Pool> kept = pools.subList(first, last + 1);
        double[] time = kept.stream().mapToDouble(Pool::time).toArray();
        double[] fraction = kept.stream()
                .mapToDouble(pool -> Math.max(0, Math.min(top, pool.fraction())))
                .toArray();
        // A pool at either end is a level with noise on it, which lasts until next to the rise.
        if (kept.get(0).first() < kept.get(0).last()) {
            time[0] = kept.get(0).last();
            fraction[0] = 0;
        }
        time[time.length - 1] = kept.get(kept.size() - 1).first();
        return new RisingPoints(time, fraction);
    }
}
