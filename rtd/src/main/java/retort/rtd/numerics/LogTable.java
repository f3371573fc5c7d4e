package retort.rtd.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A positive function of t &gt; 0, as piecewise Chebyshev series of its logarithm in ln t. In these variables the
 * error is relative however far out in a tail, and a power of t, be it a singular start or a heavy tail, is a line.
 */
public final class LogTable {
    /** Stands for 0, which has no logarithm. */
    private static final double TINY = 1e-300;

    /** A panel this narrow in ln t holds a zero of the function, and is not split again. */
    private static final double NARROWEST = 1e-11;

    private static final int MAX_PANELS = 20_000;

    private final double[] edges;
    private final Panel[] panels;

    /** Its variable is scale·ln(t/from) − 1; ln t itself would round away the digits of a narrow peak. */
    private record Panel(double from, double scale, double[] coefficients) {}

    /**
     * @param cuts ascending times, between which f has no narrow feature
     * @param tolerance the relative error allowed
     * @param noise the absolute error allowed besides, which must exceed that of f's own values
     */
    public LogTable(DoubleUnaryOperator f, double[] cuts, double tolerance, DoubleUnaryOperator noise) {
        List<Panel> fitted = new ArrayList<>();
        for (int i = 1; i < cuts.length; i++) {
            fit(f, cuts[i - 1], cuts[i], tolerance, noise, fitted);
        }
        panels = fitted.toArray(new Panel[0]);
        edges = new double[panels.length + 1];
        for (int i = 0; i < panels.length; i++) {
            edges[i] = panels[i].from();
        }
        edges[panels.length] = cuts[cuts.length - 1];
    }

    private static void fit(
            DoubleUnaryOperator f,
            double from,
            double to,
            double tolerance,
            DoubleUnaryOperator noise,
            List<Panel> into) {
        double width = Math.log1p((to - from) / from);
        double[] logs = new double[Chebyshev.POINTS];
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < logs.length; i++) {
            logs[i] = Math.log(Math.max(TINY, f.applyAsDouble(from * Math.exp(width * (1 + Chebyshev.point(i)) / 2))));
            highest = Math.max(highest, logs[i]);
        }
        if (!Double.isFinite(highest) || into.size() > MAX_PANELS) {
            throw new ArithmeticException(
                    "the residence time distribution could not be computed to its accuracy near t = "
                            + Digits.of(from));
        }
        double[] coefficients = Chebyshev.coefficients(logs);
        double error = Chebyshev.error(coefficients);
        // Rounding t by a few units in the last place moves a steep function by this much.
        double rounding = 4e-15 * (Math.abs(coefficients[1]) + Math.abs(coefficients[2])) / width;
        double allowed = tolerance + rounding + noise.applyAsDouble(to) / Math.exp(highest);
        if (error <= Math.min(allowed, 0.01)) {
            into.add(new Panel(from, 2 / width, Chebyshev.trimmed(coefficients, tolerance / 100)));
        } else if (allowed >= 1 || width < NARROWEST) {
            // Only noise is left, through which a polynomial would swing wildly.
            double last = logs[logs.length - 1];
            into.add(new Panel(from, 2 / width, new double[] {(last + logs[0]) / 2, (last - logs[0]) / 2}));
        } else {
            double middle = from * Math.exp(width / 2);
            fit(f, from, middle, tolerance, noise, into);
            fit(f, middle, to, tolerance, noise, into);
        }
    }

    /** The panels' edges. The caller must not change them. */
    public double[] edges() {
        return edges;
    }

    /** For t from the first edge to the last. */
    public double value(double t) {
        Panel panel = panels[Sorted.interval(edges, t)];
        return Math.exp(Chebyshev.value(panel.coefficients(), panel.scale() * Math.log(t / panel.from()) - 1));
    }
}
