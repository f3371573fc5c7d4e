package retort.mixing.exchange;

import static retort.mixing.exchange.AgeBasis.NODES;

import java.util.List;
import retort.mixing.vessel.Chemistry;

/** Keeps a {@link Population} as small as its accuracy allows: halves and joins elements, and joins cohorts. */
final class Remeshing {
    /** An element that holds no fluid is still kept this accurate, so that its rates stay sane. */
    private static final double LOOSEST = 0.03;

    /** Joining two smooth elements makes their roughness about 64 times greater. */
    private static final double SMOOTH_ENOUGH_TO_JOIN = 1.0 / 300;

    private final Population population;
    private final Chemistry chemistry;
    private final int size;
    private final double narrowest;
    private final double[][] feeds;

    Remeshing(Population population, Chemistry chemistry, double narrowest) {
        this.population = population;
        this.chemistry = chemistry;
        this.narrowest = narrowest;
        size = chemistry.size();
        feeds = chemistry.streamStates();
    }

    /**
     * Sets each element's roughness, and returns the greatest among those that can be halved. While fluid flows through
     * the elements it is the jump at their young end, and otherwise their highest Legendre coefficient.
     *
     * @param allowed the error allowed in one element, as a share of the flow times a scaled state
     */
    double assess(boolean flowing, double allowed, double[] scale) {
        List<Cell> cells = population.cells();
        double greatest = 0;
        for (int e = 0; e < population.elements(); e++) {
            Cell cell = cells.get(e);
            double[] functional = flowing ? AgeBasis.AT_START : AgeBasis.HIGHEST;
            double error = 0;
            for (int stream = 0; stream < feeds.length; stream++) {
                double[] inflow = e == 0 ? feeds[stream] : cells.get(e - 1).state[stream];
                for (int i = 0; i < size; i++) {
                    double sum = flowing ? -inflow[inflow.length - size + i] : 0;
                    for (int j = 0; j < NODES; j++) {
                        sum += functional[j] * cell.state[stream][j * size + i];
                    }
                    error = Math.max(error, chemistry.fraction(stream) * Math.abs(sum) / scale[i]);
                }
            }
            cell.roughness = error * importance(cell, allowed);
            greatest = canHalve(cell) ? Math.max(greatest, cell.roughness) : greatest;
        }
        return greatest;
    }

    private static double importance(Cell cell, double allowed) {
        double share = 0;
        for (double weight : cell.weight) {
            share += Math.abs(weight);
        }
        return share / allowed + 1 / LOOSEST;
    }

    private boolean canHalve(Cell cell) {
        return cell.width > Math.max(narrowest, 1e-12 * cell.from);
    }

    void halveRoughElements() {
        for (int e = population.elements() - 1; e >= 0; e--) {
            Cell cell = population.cells().get(e);
            if (cell.roughness > 1 && canHalve(cell)) {
                Cell[] halves = new Cell[2];
                for (int half = 0; half < 2; half++) {
                    halves[half] = population.newCell(cell.from + half * cell.width / 2, cell.width / 2);
                    halves[half].roughness = 1;
                    transfer(AgeBasis.TO_HALF[half], cell, halves[half]);
                }
                population.replace(e, 1, halves);
            }
        }
    }

    void joinSmoothElements() {
        for (int e = population.elements() - 2; e >= 0; e--) {
            Cell young = population.cells().get(e);
            Cell old = population.cells().get(e + 1);
            if (young.width == old.width
                    && Math.max(young.roughness, old.roughness) < SMOOTH_ENOUGH_TO_JOIN
                    && young.from > 0
                    && young.from % (2 * young.width) == 0) {
                Cell whole = population.newCell(young.from, 2 * young.width);
                whole.roughness = 1;
                transfer(AgeBasis.FROM_HALF[0], young, whole);
                transfer(AgeBasis.FROM_HALF[1], old, whole);
                population.replace(e, 2, whole);
            }
        }
    }

    private void transfer(double[][] matrix, Cell from, Cell to) {
        for (int stream = 0; stream < feeds.length; stream++) {
            for (int k = 0; k < NODES; k++) {
                for (int j = 0; j < NODES; j++) {
                    for (int i = 0; i < size; i++) {
                        to.state[stream][k * size + i] += matrix[k][j] * from.state[stream][j * size + i];
                    }
                }
            }
        }
    }

    /** Joins neighbouring cohorts that have grown alike. That keeps their mean, so its error is of second order. */
    void joinCohorts(double allowed, double[] scale) {
        List<Cell> cells = population.cells();
        for (int c = cells.size() - 2; c >= population.elements(); c--) {
            Cell old = cells.get(c);
            Cell young = cells.get(c + 1);
            double part = young.weight[0] / (young.weight[0] + old.weight[0]);
            double distance = 0;
            for (int stream = 0; stream < feeds.length; stream++) {
                for (int i = 0; i < size; i++) {
                    distance = Math.max(distance, Math.abs(young.state[stream][i] - old.state[stream][i]) / scale[i]);
                }
            }
            if (part * old.weight[0] * distance * distance < allowed) {
                for (int stream = 0; stream < feeds.length; stream++) {
                    for (int i = 0; i < size; i++) {
                        old.state[stream][i] += part * (young.state[stream][i] - old.state[stream][i]);
                    }
                }
                old.weight[0] += young.weight[0];
                population.replace(c + 1, 1);
            }
        }
    }
}
