package retort.mixing.exchange;

import static retort.mixing.exchange.AgeBasis.NODES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import retort.mixing.curve.Moments;
import retort.mixing.ode.RadauTableau;
import retort.mixing.vessel.Chemistry;

/** All the fluid that has one life expectation: its elements by rising age, and then its cohorts, oldest first. */
final class Population {
    /** In mean residence times: the ages at which a start from reacted fluid still holds feed. */
    private static final double FADE = 0.05;

    /** The numbers that the cells may hold, which with their indices is about 100 MB. */
    private static final double MOST_NUMBERS = 1e7;

    private final Chemistry chemistry;
    private final Arrivals arrivals;
    private final int size;
    private final List<Cell> cells = new ArrayList<>();
    private final double[] moments = new double[Moments.LENGTH];
    private int elements;
    private double share;

    /**
     * Makes the fluid beyond the horizon: the feeds, still unmixed, if {@code start} is their blend, and otherwise fluid
     * in that state. Its first element spans about {@code youngest}.
     */
    Population(Chemistry chemistry, Arrivals arrivals, double[] start, double youngest, double meanResidenceTime) {
        this.chemistry = chemistry;
        this.arrivals = arrivals;
        size = chemistry.size();
        // Powers of two, so that halving and joining elements is exact.
        double to = Math.scalb(1.0, Math.getExponent(youngest));
        for (double from = 0; arrivals.hasDensity() && from < arrivals.end(); from = to, to *= 2) {
            cells.add(newCell(from, to - from));
            elements++;
        }
        if (arrivals.massBeyond() > 0) {
            addCohort(arrivals.massBeyond());
        }
        boolean fullOfFeed = Arrays.equals(start, chemistry.feed());
        for (int stream = 0; stream < chemistry.streams(); stream++) {
            double[] feed = chemistry.stream(stream);
            for (Cell cell : cells) {
                fill(cell, stream, feed, fullOfFeed ? feed : start, FADE * meanResidenceTime);
            }
        }
    }

    /** Passes smoothly from feed at age 0 to the start, since a jump would have to be followed through all ages. */
    private void fill(Cell cell, int stream, double[] feed, double[] start, double fadeTime) {
        for (int node = 0; node < cell.nodes; node++) {
            double fresh =
                    cell.width > 0 ? Math.exp(-(cell.from + cell.width * RadauTableau.NODE[node]) / fadeTime) : 0;
            for (int i = 0; i < size; i++) {
                cell.state[stream][node * size + i] = start[i] + fresh * (feed[i] - start[i]);
            }
        }
    }

    List<Cell> cells() {
        return cells;
    }

    /** How many of the cells are elements. */
    int elements() {
        return elements;
    }

    /** W, as the last {@link #weigh} found it. */
    double share() {
        return share;
    }

    /** Throws {@link StalledException} if there is no room for another. */
    Cell newCell(double from, double width) {
        double numbers = (elements + 1) * Cell.numbers(NODES, size) + (cells.size() - elements) * Cell.numbers(1, size);
        if (chemistry.streams() * numbers > MOST_NUMBERS) {
            throw new StalledException();
        }
        return new Cell(from, width, chemistry.streams(), size);
    }

    /** Puts some cells in the place of a run of others of their kind. */
    void replace(int first, int count, Cell... others) {
        elements += first < elements ? others.length - count : 0;
        cells.subList(first, first + count).clear();
        cells.addAll(first, Arrays.asList(others));
    }

    /** Adds a point mass of fresh feed. */
    void addCohort(double mass) {
        Cell cohort = newCell(0, 0);
        cohort.weight[0] = mass;
        for (int stream = 0; stream < chemistry.streams(); stream++) {
            System.arraycopy(chemistry.stream(stream), 0, cohort.state[stream], 0, size);
        }
        cells.add(cohort);
    }

    /**
     * Sets the weights for a life expectation. Inside a delay no fluid joins, so the elements move with the fluid and
     * keep the weights they had.
     */
    void weigh(double life) {
        double shift = Math.max(life, arrivals.delay());
        double young = arrivals.washout(shift);
        share = young;
        for (int e = 0; e < elements; e++) {
            Cell cell = cells.get(e);
            double to = cell.from + cell.width;
            double old = arrivals.washout(to + shift);
            arrivals.moments().over(cell.from, to, shift, NODES - 2, moments);
            for (int j = 0; j < NODES; j++) {
                // ∫ ℓⱼ dF by parts.
                double weight = AgeBasis.AT_START[j] * young - (j == NODES - 1 ? old : 0);
                for (int p = 1; p < NODES; p++) {
                    weight += 2 * p * AgeBasis.MONOMIAL[j][p] * moments[p - 1] / cell.width;
                }
                cell.weight[j] = weight;
            }
            young = old;
        }
        for (int c = elements; c < cells.size(); c++) {
            share += cells.get(c).weight[0];
        }
    }

    /** Writes the mean state's excess over {@code reference}. */
    void meanAbove(double[] reference, double[] excess) {
        Arrays.fill(excess, 0);
        for (int c = 0; c < cells.size(); c++) {
            Cell cell = cells.get(c);
            for (int stream = 0; stream < cell.state.length; stream++) {
                double[] state = cell.state[stream];
                for (int node = 0; node < cell.nodes; node++) {
                    double weight = chemistry.fraction(stream) * cell.weight[node] / share;
                    for (int i = 0; i < size; i++) {
                        excess[i] += weight * (state[node * size + i] - reference[i]);
                    }
                }
            }
        }
    }
}
