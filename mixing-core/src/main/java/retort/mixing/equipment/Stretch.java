package retort.mixing.equipment;

import retort.mixing.curve.Curve;

/**
 * A few neighbouring panels of a stream's curve, with no corner between them. A unit follows its inlet stretch by
 * stretch. Panel by panel, every edge would be handed on for ever, and a long row of units would gather thousands. From
 * corner to corner, a narrow front could slip between the samples.
 *
 * @param first its first panel
 * @param last its last panel
 */
record Stretch(Curve curve, int first, int last) {
    /** Returns the stretch of at most so many panels that begins with the one that holds a time. */
    static Stretch from(Curve curve, double time, int mostPanels) {
        int first = curve.panelAt(time);
        int last = first;
        while (last + 1 < Math.min(curve.panels(), first + mostPanels) && !curve.beginsAtCorner(last + 1)) {
            last++;
        }
        return new Stretch(curve, first, last);
    }

    double start() {
        return curve.edge(first);
    }

    double end() {
        return curve.edge(last + 1);
    }

    /** Tells whether the stream may jump or bend at this time. */
    boolean hasCornerAt(double time) {
        return time == start() && curve.beginsAtCorner(first);
    }

    /** Tells whether the stream is the same throughout. */
    boolean isConstant() {
        return first == last && curve.degree(first) == 0;
    }

    /** Returns a new array with the stream at a time. At either end it is the limit from within. */
    double[] at(double time) {
        double[] state = new double[curve.size()];
        curve.values(Math.max(first, Math.min(last, curve.panelAt(time))), time, state);
        return state;
    }
}
