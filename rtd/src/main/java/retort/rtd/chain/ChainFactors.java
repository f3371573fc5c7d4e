package retort.rtd.chain;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * Sparse LU factors of σI − A, for the generator A of a chain of tanks. Tanks are eliminated one by one, the least
 * connected first, by sending their inflows on to where they would have gone next. Each pivot is the sum of the rates
 * that remain, so nothing is ever subtracted and no ratio of rates costs a digit (Grassmann, Taksar and Heyman,
 * Operations Research 33 (1985) 1107).
 */
final class ChainFactors {
    /** Once the best tank to eliminate is linked to one in this many of those left, they go into a full matrix. */
    private static final int CROWDED = 16;

    /** Fewer tanks are as quickly eliminated from lists. */
    private static final int SMALLEST_CORE = 200;

    /** With so many links to each tank, the lists of a large network would soon outgrow the matrix. */
    private static final int MOST_LINKS = 200;

    /** Its matrix takes 512 MB, and a minute or two. */
    private static final int LARGEST_CORE = 8000;

    /** A growing list of tanks, each with a number. */
    private static final class Links {
        private int[] tanks = new int[4];
        private double[] values = new double[4];
        private int size;

        void add(int tank, double value) {
            if (size == tanks.length) {
                tanks = Arrays.copyOf(tanks, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            tanks[size] = tank;
            values[size++] = value;
        }

        /** The position of the tank, which must be listed. */
        int find(int tank) {
            int at = 0;
            while (tanks[at] != tank) {
                at++;
            }
            return at;
        }

        void remove(int at) {
            tanks[at] = tanks[--size];
            values[at] = values[size];
        }

        double dot(double[] x) {
            double sum = 0;
            for (int p = 0; p < size; p++) {
                sum += values[p] * x[tanks[p]];
            }
            return sum;
        }

        void scatter(double factor, double[] x) {
            for (int p = 0; p < size; p++) {
                x[tanks[p]] += factor * values[p];
            }
        }
    }

    private record Candidate(long cost, int tank) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return cost != other.cost ? Long.compare(cost, other.cost) : Integer.compare(tank, other.tank);
        }
    }

    /** The tanks that are not in the core, as they were eliminated. */
    private final int[] order;

    private final DenseCore core;
    private final double[] pivot;

    /** The rates out of and into each tank, among the tanks that were left when it was eliminated. */
    private final Links[] out;

    private final Links[] in;

    ChainFactors(TankChain chain, double sigma) {
        int size = chain.size();

        pivot = new double[size];
        out = new Links[size];
        in = new Links[size];
        Arrays.setAll(out, i -> new Links());
        Arrays.setAll(in, i -> new Links());
        double[] loss = new double[size];
        for (int i = 0; i < size; i++) {
            loss[i] = chain.exit()[i] + sigma;
            for (int p = 0; p < chain.targets()[i].length; p++) {
                out[i].add(chain.targets()[i][p], chain.rates()[i][p]);
                in[chain.targets()[i][p]].add(i, 0);
            }
        }
        PriorityQueue<Candidate> queue = new PriorityQueue<>();
        for (int i = 0; i < size; i++) {
            queue.add(new Candidate(cost(i), i));
        }
        int[] position = new int[size];
        Arrays.fill(position, -1);
        int[] eliminated = new int[size];
        int count = 0;
        while (!queue.isEmpty() && !isCrowded(queue)) {
            Candidate next = queue.remove();
            if (cost(next.tank()) > next.cost()) {
                queue.add(new Candidate(cost(next.tank()), next.tank()));
            } else {
                eliminated[count++] = next.tank();
                eliminate(next.tank(), loss, position);
            }
        }
        order = Arrays.copyOf(eliminated, count);
        core = queue.isEmpty()
                ? DenseCore.EMPTY
                : coreOf(queue.stream().mapToInt(Candidate::tank).toArray(), loss, position);
    }

    private static boolean isCrowded(PriorityQueue<Candidate> left) {
        long links = Math.min(left.size() / CROWDED, MOST_LINKS);
        return left.size() >= SMALLEST_CORE && left.element().cost() >= links * links;
    }

    private DenseCore coreOf(int[] tanks, double[] loss, int[] position) {
        if (tanks.length > LARGEST_CORE) {
            throw new ArithmeticException("the network is too densely linked: more than " + LARGEST_CORE
                    + " of its tanks would have to be solved for together");
        }
        Links none = new Links();
        for (int i = 0; i < tanks.length; i++) {
            position[tanks[i]] = i;
            in[tanks[i]] = none;
        }
        double[][] rates = new double[tanks.length][];
        for (int i = 0; i < tanks.length; i++) {
            Links row = out[tanks[i]];
            out[tanks[i]] = none;
            rates[i] = new double[tanks.length];
            for (int p = 0; p < row.size; p++) {
                rates[i][position[row.tanks[p]]] = row.values[p];
            }
        }
        return new DenseCore(
                tanks,
                rates,
                Arrays.stream(tanks).mapToDouble(tank -> loss[tank]).toArray());
    }

    /** Markowitz' bound on the links that eliminating the tank would add. */
    private long cost(int tank) {
        return (long) in[tank].size * out[tank].size;
    }

    private void eliminate(int tank, double[] loss, int[] position) {
        Links onward = out[tank];
        pivot[tank] = loss[tank];
        for (int p = 0; p < onward.size; p++) {
            pivot[tank] += onward.values[p];
            Links sources = in[onward.tanks[p]];
            sources.remove(sources.find(tank));
        }
        for (int s = 0; s < in[tank].size; s++) {
            int source = in[tank].tanks[s];
            Links row = out[source];
            int at = row.find(tank);
            in[tank].values[s] = row.values[at];
            double share = row.values[at] / pivot[tank];
            row.remove(at);
            loss[source] += share * loss[tank];
            reroute(source, share, onward, position);
        }
    }

    private void reroute(int source, double share, Links onward, int[] position) {
        Links row = out[source];
        for (int p = 0; p < row.size; p++) {
            position[row.tanks[p]] = p;
        }
        for (int p = 0; p < onward.size; p++) {
            int target = onward.tanks[p];
            if (position[target] >= 0) {
                row.values[position[target]] += share * onward.values[p];
            } else if (target != source) {
                row.add(target, share * onward.values[p]);
                in[target].add(source, 0);
            }
        }
        for (int p = 0; p < row.size; p++) {
            position[row.tanks[p]] = -1;
        }
    }

    /** Replaces b by the x of (σI − A)·x = b. */
    void solveColumn(double[] b) {
        forward(b, in);
        core.solveColumn(b);
        backward(b, out);
    }

    /** Replaces b by the x of x·(σI − A) = b. */
    void solveRow(double[] b) {
        forward(b, out);
        core.solveRow(b);
        backward(b, in);
    }

    private void forward(double[] b, Links[] links) {
        for (int tank : order) {
            links[tank].scatter(b[tank] / pivot[tank], b);
        }
    }

    private void backward(double[] b, Links[] links) {
        for (int step = order.length - 1; step >= 0; step--) {
            int tank = order[step];
            b[tank] = (b[tank] + links[tank].dot(b)) / pivot[tank];
        }
    }
}
