package retort.mixing.exchange;

import retort.mixing.ode.Lu;

/**
 * Part of the fluid that has one life expectation: an element of the age axis, or a cohort that entered together. Its
 * states are indexed by feed stream and then by {@code node * size + component}.
 */
final class Cell {
    /** The youngest age of an element. */
    final double from;

    /** The span of ages, which is 0 for a cohort. */
    final double width;

    final int nodes;

    /** The share of the flow that each node stands for. */
    final double[] weight;

    final double[][] state;

    /** The state before the present step. */
    final double[][] before;

    /** The part of the present stage that earlier stages fix. */
    final double[][] known;

    /** The derivative at each stage. The last also predicts the next step. */
    final double[][][] slope;

    /** The least value at any stage of the present step. */
    final double[][] lowest;

    final double[][] correction;

    /** The state at which {@link #factors} were computed. */
    final double[][] linearizedAt;

    final Lu[] factors;

    /** At [stream][m], how the stage answers a change in component m of the mean. */
    final double[][][] response;

    /** The estimated error of an element's polynomial, over the allowed one. */
    double roughness;

    Cell(double from, double width, int streams, int size) {
        this.from = from;
        this.width = width;
        nodes = width > 0 ? AgeBasis.NODES : 1;
        weight = new double[nodes];
        state = new double[streams][nodes * size];
        before = new double[streams][nodes * size];
        known = new double[streams][nodes * size];
        slope = new double[ExchangeStep.STAGES][streams][nodes * size];
        lowest = new double[streams][nodes * size];
        correction = new double[streams][nodes * size];
        linearizedAt = new double[streams][nodes * size];
        response = new double[streams][size][nodes * size];
        factors = new Lu[streams];
        for (int stream = 0; stream < streams; stream++) {
            factors[stream] = Lu.of(nodes * size);
        }
    }

    /** Returns about how many numbers a cell holds for each stream: its matrix, its responses and a dozen states. */
    static double numbers(int nodes, int size) {
        return nodes * size * ((nodes + 1.0) * size + 12);
    }

    static void copy(double[][] from, double[][] to) {
        for (int stream = 0; stream < from.length; stream++) {
            System.arraycopy(from[stream], 0, to[stream], 0, from[stream].length);
        }
    }
}
