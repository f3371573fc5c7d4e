package retort.mixing.exchange;

import java.util.List;
import retort.mixing.vessel.Chemistry;

/**
 * One step down the life expectation, by the L-stable diagonally implicit method of order 4 in Hairer and Wanner,
 * Solving Ordinary Differential Equations II, table IV.6.5. Errors are weighted by the fluid that carries them.
 */
final class ExchangeStep {
    static final int STAGES = 5;

    /** The power of the step to which the error estimate is proportional. */
    static final int ERROR_ORDER = 4;

    private static final double DIAGONAL = 0.25;
    private static final double[] NODE = {0.25, 0.75, 0.55, 0.5, 1};
    private static final double[][] BELOW_DIAGONAL = {
        {},
        {0.5},
        {17.0 / 50, -1.0 / 25},
        {371.0 / 1360, -137.0 / 2720, 15.0 / 544},
        {25.0 / 24, -49.0 / 48, 125.0 / 16, -85.0 / 12}
    };
    private static final double[] ERROR = {-3.0 / 16, -27.0 / 32, 25.0 / 32, 0, 0.25};

    /** The last stage multiplies the error of the others by up to 30, and it adds up from step to step. */
    private static final double NEWTON_SHARE = 1e-3;

    private static final int MAX_ITERATIONS = 14;

    /** How much a node that holds no fluid counts, next to the allowed error. It keeps the node's rates sane. */
    private static final double EMPTY_NODE = 0.3;

    private final Population population;
    private final Chemistry chemistry;
    private final StageSystem system;
    private final int size;
    private final double[] depletion;
    private final double[] nodeState;
    private final double[] nodeRates;
    private double allowed;
    private double[] scale = {};
    private long work;

    ExchangeStep(Population population, Chemistry chemistry, StageSystem system) {
        this.population = population;
        this.chemistry = chemistry;
        this.system = system;
        size = chemistry.size();
        depletion = chemistry.depletionLevels();
        nodeState = new double[size];
        nodeRates = new double[size];
    }

    /** The number of times so far that a node of any stream was solved for. */
    long work() {
        return work;
    }

    /**
     * Moves the population from one life expectation down to another.
     *
     * @param allowedError as a share of the flow times a scaled state
     * @return the estimated error over the allowed one, which is infinite if the stages could not be solved
     */
    double attempt(double from, double to, boolean flowing, double allowedError, double[] scales) {
        allowed = allowedError;
        scale = scales;
        double step = from - to;
        List<Cell> cells = population.cells();
        for (int c = 0; c < cells.size(); c++) {
            Cell.copy(cells.get(c).state, cells.get(c).before);
        }
        system.prepare(DIAGONAL * step, flowing);
        for (int stage = 0; stage < STAGES; stage++) {
            population.weigh(to + (1 - NODE[stage]) * step);
            for (int c = 0; c < cells.size(); c++) {
                predict(cells.get(c), stage, step);
            }
            if (!solveStage(stage == 0)) {
                return Double.POSITIVE_INFINITY;
            }
            for (int c = 0; c < cells.size(); c++) {
                recordSlope(cells.get(c), stage, step);
            }
        }
        for (int c = 0; c < cells.size(); c++) {
            combineSlopes(cells.get(c), ERROR, step, cells.get(c).correction);
        }
        // Solving with the estimate damps its stiff part, as the method damps the error itself.
        system.solve();
        return correctionNorm();
    }

    /**
     * Uses up what is left of any reactant that ran out during the last step and is still falling. The method's negative
     * weights would otherwise lift it just above zero in every step, and it would hold the steps down for good.
     */
    void finishExhausted(double step) {
        List<Cell> cells = population.cells();
        for (int c = 0; chemistry.canRunOut() && c < cells.size(); c++) {
            Cell cell = cells.get(c);
            for (int stream = 0; stream < cell.state.length; stream++) {
                for (int at = 0; at < cell.nodes * size; at++) {
                    double level = depletion[at % size];
                    if (level > 0
                            && cell.lowest[stream][at] <= level
                            && cell.state[stream][at] > level
                            && cell.slope[STAGES - 1][stream][at] < 0) {
                        useUp(cell.state[stream], at - at % size, at % size, step);
                    }
                }
            }
        }
    }

    private void useUp(double[] state, int node, int reactant, double step) {
        System.arraycopy(state, node, nodeState, 0, size);
        chemistry.rates().rates(nodeState, nodeRates);
        double time = (nodeState[reactant] - depletion[reactant] / 2) / -nodeRates[reactant];
        for (int i = 0; time > 0 && time < step && i < size; i++) {
            state[node + i] += time * nodeRates[i];
        }
    }

    /** Takes the population back to where the last attempt began. */
    void undo() {
        List<Cell> cells = population.cells();
        for (int c = 0; c < cells.size(); c++) {
            Cell.copy(cells.get(c).before, cells.get(c).state);
        }
    }

    private void predict(Cell cell, int stage, double step) {
        combineSlopes(cell, BELOW_DIAGONAL[stage], step, cell.known);
        for (int stream = 0; stream < cell.state.length; stream++) {
            double[] slope = cell.slope[(stage + STAGES - 1) % STAGES][stream];
            double[] known = cell.known[stream];
            double[] state = cell.state[stream];
            for (int at = 0; at < known.length; at++) {
                known[at] += cell.before[stream][at];
                double guess = known[at] + DIAGONAL * step * slope[at];
                // A slope that would halve or double a component is that of a transient, and soon spent.
                state[at] = Math.abs(guess - state[at]) < 0.5 * state[at] ? guess : state[at];
            }
        }
    }

    private static void combineSlopes(Cell cell, double[] weights, double step, double[][] out) {
        for (int stream = 0; stream < out.length; stream++) {
            for (int at = 0; at < out[stream].length; at++) {
                double sum = 0;
                for (int stage = 0; stage < weights.length; stage++) {
                    sum += weights[stage] * cell.slope[stage][stream][at];
                }
                out[stream][at] = step * sum;
            }
        }
    }

    private static void recordSlope(Cell cell, int stage, double step) {
        for (int stream = 0; stream < cell.state.length; stream++) {
            double[] slope = cell.slope[stage][stream];
            for (int at = 0; at < slope.length; at++) {
                double value = cell.state[stream][at];
                slope[at] = (value - cell.known[stream][at]) / (DIAGONAL * step);
                cell.lowest[stream][at] =
                        stage == 0 || value < cell.lowest[stream][at] ? value : cell.lowest[stream][at];
            }
        }
    }

    private boolean solveStage(boolean first) {
        boolean linearize = first || system.linearizationIsStale();
        double previous = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            if ((linearize && !system.linearize()) || ((linearize || iteration == 0) && !system.couple())) {
                return false;
            }
            system.residual();
            system.solve();
            double norm = correctionNorm();
            if (!Double.isFinite(norm)) {
                return false;
            }
            applyCorrection(linearize ? 4 : 1);
            double contraction = iteration == 0 ? 0.5 : Math.min(0.9, norm / previous);
            boolean stale = system.linearizationIsStale();
            // An exhausted reactant's huge slope makes a correction small, so that must be seen twice to count.
            if (stale
                    ? linearize && Math.max(norm, previous) <= NEWTON_SHARE
                    : norm == 0 || norm * contraction / (1 - contraction) <= NEWTON_SHARE) {
                return true;
            }
            linearize = stale || (iteration > 0 && contraction > 0.05);
            previous = norm;
        }
        return false;
    }

    private void applyCorrection(int cost) {
        List<Cell> cells = population.cells();
        for (int c = 0; c < cells.size(); c++) {
            Cell cell = cells.get(c);
            work += (long) cost * cell.nodes * cell.state.length;
            for (int stream = 0; stream < cell.state.length; stream++) {
                for (int at = 0; at < cell.nodes * size; at++) {
                    double old = cell.state[stream][at];
                    double level = depletion[at % size];
                    double next = old + cell.correction[stream][at];
                    // Newton's method cannot see exhaustion coming, and is slow to return from far beyond it.
                    cell.state[stream][at] = level > 0 && old > level && next < 0 ? level / 2 : next;
                }
            }
        }
    }

    private double correctionNorm() {
        List<Cell> cells = population.cells();
        double worst = 0;
        for (int i = 0; i < size; i++) {
            double sum = 0;
            for (int c = 0; c < cells.size(); c++) {
                Cell cell = cells.get(c);
                for (int stream = 0; stream < cell.state.length; stream++) {
                    double part = chemistry.fraction(stream);
                    for (int node = 0; node < cell.nodes; node++) {
                        double weight = part * Math.abs(cell.weight[node]) + EMPTY_NODE * allowed;
                        sum += weight * Math.abs(cell.correction[stream][node * size + i]);
                    }
                }
            }
            worst = Math.max(worst, sum / scale[i]);
        }
        return worst / allowed;
    }
}
