package retort.mixing.exchange;

import static retort.mixing.exchange.AgeBasis.INFLOW;
import static retort.mixing.exchange.AgeBasis.SLOPE;

import java.util.Arrays;
import java.util.List;
import retort.mixing.ode.DenseLu;
import retort.mixing.rates.Overdrafts;
import retort.mixing.rates.RateSystem;
import retort.mixing.vessel.Chemistry;

/**
 * The equations Y = known + span·f(Y) of one implicit stage, and their linearization. Each element depends only on the
 * next younger one and on the mean. So one sweep up the ages solves them for a given mean, and a system of the size of
 * one state then gives the mean, however strong the exchange is.
 */
final class StageSystem {
    private final Population population;
    private final Chemistry chemistry;
    private final RateSystem rates;
    private final Overdrafts overdrafts;
    private final double exchangeRate;
    private final int size;
    private final double[][] feeds;
    private final double[] depletion;
    private final double[] mean;
    private final double[] meanRest;
    private final double[] nodeState;
    private final double[] nodeRates;
    private final double[] jacobian;
    private final DenseLu coupling;
    private final double[] meanCorrection;
    private double span;
    private boolean flowing;

    StageSystem(Population population, Chemistry chemistry, double exchangeRate) {
        this.population = population;
        this.chemistry = chemistry;
        this.exchangeRate = exchangeRate;
        rates = chemistry.rates();
        overdrafts = new Overdrafts(rates);
        size = chemistry.size();
        feeds = chemistry.streamStates();
        depletion = chemistry.depletionLevels();
        mean = chemistry.feed();
        meanRest = new double[size];
        nodeState = new double[size];
        nodeRates = new double[size];
        jacobian = new double[size * size];
        coupling = new DenseLu(size);
        meanCorrection = new double[size];
    }

    /** Sets the span, and whether fluid flows through the elements. */
    void prepare(double newSpan, boolean isFlowing) {
        span = newSpan;
        flowing = isFlowing;
    }

    /** Finds the mean from the present states and weights. The array is this object's own. */
    double[] updateMean() {
        // A fast exchange multiplies the mean's rounding, so what rounding leaves out is kept beside it.
        population.meanAbove(mean, meanRest);
        for (int i = 0; i < size; i++) {
            double sum = mean[i] + meanRest[i];
            meanRest[i] -= sum - mean[i];
            mean[i] = Double.isFinite(sum) ? sum : 0;
        }
        return mean;
    }

    /** Writes known + span·f(Y) − Y into each cell's correction. */
    void residual() {
        updateMean();
        List<Cell> cells = population.cells();
        for (int c = 0; c < cells.size(); c++) {
            Cell cell = cells.get(c);
            for (int stream = 0; stream < feeds.length; stream++) {
                double[] state = cell.state[stream];
                double[] known = cell.known[stream];
                double[] residual = cell.correction[stream];
                for (int at = 0; at < state.length; at += size) {
                    System.arraycopy(state, at, nodeState, 0, size);
                    rates.rates(nodeState, nodeRates);
                    overdrafts.addRates(nodeState, nodeRates);
                    for (int i = 0; i < size; i++) {
                        double exchange = exchangeRate * (mean[i] - nodeState[i] + meanRest[i]);
                        residual[at + i] = known[at + i] - nodeState[i] + span * (nodeRates[i] + exchange);
                    }
                }
                if (isSwept(cell)) {
                    subtractAging(cell, state, c == 0 ? feeds[stream] : cells.get(c - 1).state[stream], residual);
                }
            }
        }
    }

    private boolean isSwept(Cell cell) {
        return flowing && cell.width > 0;
    }

    private void subtractAging(Cell cell, double[] state, double[] younger, double[] residual) {
        double courant = span / cell.width;
        for (int i = 0; i < size; i++) {
            double inflow = younger[younger.length - size + i];
            for (int k = 0; k < AgeBasis.NODES; k++) {
                double slope = 0;
                for (int j = 0; j < AgeBasis.NODES; j++) {
                    slope += SLOPE[k][j] * (state[j * size + i] - inflow);
                }
                residual[k * size + i] -= courant * slope;
            }
        }
    }

    /** Linearizes at the present states, and says whether that could be done. */
    boolean linearize() {
        List<Cell> cells = population.cells();
        for (int c = 0; c < cells.size(); c++) {
            Cell cell = cells.get(c);
            Cell.copy(cell.state, cell.linearizedAt);
            for (int stream = 0; stream < feeds.length; stream++) {
                if (!factor(cell, stream)) {
                    return false;
                }
                for (int m = 0; m < size; m++) {
                    double[] response = cell.response[stream][m];
                    Arrays.fill(response, 0);
                    for (int at = m; at < response.length; at += size) {
                        response[at] = span * exchangeRate;
                    }
                    if (c > 0 && isSwept(cell)) {
                        addInflow(cell, cells.get(c - 1).response[stream][m], response);
                    }
                    cell.factors[stream].solve(response);
                }
            }
        }
        return true;
    }

    private boolean factor(Cell cell, int stream) {
        double[] matrix = cell.factors[stream].matrix();
        int order = cell.nodes * size;
        Arrays.fill(matrix, 0);
        for (int k = 0; k < cell.nodes; k++) {
            System.arraycopy(cell.state[stream], k * size, nodeState, 0, size);
            rates.jacobian(nodeState, jacobian, size);
            overdrafts.addJacobian(nodeState, jacobian, size);
            for (int i = 0; i < size; i++) {
                int row = (k * size + i) * order;
                for (int m = 0; m < size; m++) {
                    matrix[row + k * size + m] = -span * jacobian[i * size + m];
                }
                matrix[row + k * size + i] += 1 + span * exchangeRate;
                for (int j = 0; isSwept(cell) && j < cell.nodes; j++) {
                    matrix[row + j * size + i] += span / cell.width * SLOPE[k][j];
                }
            }
        }
        return cell.factors[stream].factor();
    }

    private void addInflow(Cell cell, double[] younger, double[] rightSide) {
        for (int k = 0; k < AgeBasis.NODES; k++) {
            double factor = span / cell.width * INFLOW[k];
            for (int i = 0; i < size; i++) {
                rightSide[k * size + i] += factor * younger[younger.length - size + i];
            }
        }
    }

    /** Factors the system for the mean, which depends on the weights as well as on the linearization. */
    boolean couple() {
        double[] matrix = coupling.matrix();
        Arrays.fill(matrix, 0);
        List<Cell> cells = population.cells();
        for (int m = 0; m < size; m++) {
            Arrays.fill(meanCorrection, 0);
            for (int c = 0; c < cells.size(); c++) {
                for (int stream = 0; stream < feeds.length; stream++) {
                    addWeighted(cells.get(c), stream, cells.get(c).response[stream][m]);
                }
            }
            for (int i = 0; i < size; i++) {
                matrix[i * size + m] = (i == m ? 1 : 0) - meanCorrection[i];
            }
        }
        return coupling.factor();
    }

    /** Replaces the right-hand side in each cell's correction by the solution of the linearized system. */
    void solve() {
        List<Cell> cells = population.cells();
        Arrays.fill(meanCorrection, 0);
        for (int c = 0; c < cells.size(); c++) {
            Cell cell = cells.get(c);
            for (int stream = 0; stream < feeds.length; stream++) {
                if (c > 0 && isSwept(cell)) {
                    addInflow(cell, cells.get(c - 1).correction[stream], cell.correction[stream]);
                }
                cell.factors[stream].solve(cell.correction[stream]);
                addWeighted(cell, stream, cell.correction[stream]);
            }
        }
        coupling.solve(meanCorrection);
        for (int c = 0; c < cells.size(); c++) {
            Cell cell = cells.get(c);
            for (int stream = 0; stream < feeds.length; stream++) {
                double[] correction = cell.correction[stream];
                for (int m = 0; m < size; m++) {
                    double[] response = cell.response[stream][m];
                    for (int at = 0; at < correction.length; at++) {
                        correction[at] += meanCorrection[m] * response[at];
                    }
                }
            }
        }
    }

    private void addWeighted(Cell cell, int stream, double[] values) {
        double part = chemistry.fraction(stream) / population.share();
        for (int node = 0; node < cell.nodes; node++) {
            double weight = part * cell.weight[node];
            for (int i = 0; i < size; i++) {
                meanCorrection[i] += weight * values[node * size + i];
            }
        }
    }

    /** Whether a reactant that can run out has moved so far that its rate's slope is not what it was. */
    boolean linearizationIsStale() {
        List<Cell> cells = population.cells();
        for (int i = 0; i < size; i++) {
            double level = depletion[i];
            for (int c = 0; level > 0 && c < cells.size(); c++) {
                Cell cell = cells.get(c);
                for (int stream = 0; stream < feeds.length; stream++) {
                    for (int at = i; at < cell.nodes * size; at += size) {
                        double now = cell.state[stream][at];
                        double then = cell.linearizedAt[stream][at];
                        if (now > level != then > level || (now > level && Math.abs(now - then) > 0.5 * then)) {
                            return true;
                        }
                    }
                }
            }
        }
        return false;
    }
}
