package retort.rtd.numerics;

import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;

/**
 * Globally adaptive quadrature by the 7-point Gauss and 15-point Kronrod rules. One tolerance is shared by all panels,
 * so that no work is spent on those that add nothing, which the libraries' integrators cannot do.
 */
public final class Quadrature {
    private static final double[] NODE = {
        0.991455371120812639,
        0.949107912342758525,
        0.864864423359769073,
        0.741531185599394440,
        0.586087235467691130,
        0.405845151377397167,
        0.207784955007898468
    };
    private static final double[] KRONROD = {
        0.022935322010529225, 0.063092092629978553, 0.104790010322250184, 0.140653259715525919,
        0.169004726639267903, 0.190350578064785410, 0.204432940075298892, 0.209482141084727828
    };
    private static final double[] GAUSS = {
        0, 0.129484966168869693, 0, 0.279705391489276668, 0, 0.381830050505118945, 0, 0.417959183673469388
    };

    /** Below that of the tables, which would otherwise take this error for a feature and split panels around it. */
    private static final double TOLERANCE = 1e-10;

    /** Rounding in a very narrow peak may keep the estimate above the tolerance; this much is still of use. */
    private static final double LAST_RESORT = 3e-7;

    private static final int MAX_SPLITS = 2000;

    private final PriorityQueue<Panel> panels = new PriorityQueue<>();
    private double value;
    private double error;

    private record Panel(DoubleUnaryOperator f, double from, double to, double value, double error)
            implements Comparable<Panel> {
        @Override
        public int compareTo(Panel other) {
            return Double.compare(other.error, error);
        }
    }

    /** Adds the integral of f over one interval to the sum. */
    public Quadrature add(DoubleUnaryOperator f, double from, double to) {
        double middle = (from + to) / 2;
        double half = (to - from) / 2;
        double centre = f.applyAsDouble(middle);
        double kronrod = KRONROD[NODE.length] * centre;
        double gauss = GAUSS[NODE.length] * centre;
        for (int i = 0; i < NODE.length; i++) {
            double pair = f.applyAsDouble(middle - half * NODE[i]) + f.applyAsDouble(middle + half * NODE[i]);
            kronrod += KRONROD[i] * pair;
            gauss += GAUSS[i] * pair;
        }
        // The rules' difference is the error of the Gauss rule. Once both converge, the other's is its 3/2 power.
        double difference = Math.abs(kronrod - gauss);
        double estimate =
                difference == 0 ? 0 : 100 * difference * Math.sqrt(Math.min(1, difference / Math.abs(kronrod)));
        Panel panel = new Panel(f, from, to, half * kronrod, half * estimate);
        panels.add(panel);
        value += panel.value();
        error += panel.error();
        return this;
    }

    /** The same for 0 &lt; from &lt; to, in ln t if the interval is wide, where powers of t are smooth. */
    public Quadrature addPositive(DoubleUnaryOperator f, double from, double to) {
        if (to < 3 * from) {
            return add(f, from, to);
        }
        DoubleUnaryOperator inLog = u -> {
            double t = from * Math.exp(u);
            return t * f.applyAsDouble(t);
        };
        return add(inLog, 0, Math.log(to / from));
    }

    /** Refines the sum until its error is small relative to itself, or below {@code negligible}. */
    public double sum(double negligible) {
        for (int splits = 0; splits < MAX_SPLITS && error > TOLERANCE * Math.abs(value) + negligible; splits++) {
            Panel worst = panels.remove();
            value -= worst.value();
            error -= worst.error();
            double middle = (worst.from() + worst.to()) / 2;
            add(worst.f(), worst.from(), middle);
            add(worst.f(), middle, worst.to());
            if (worst.error() > 1e6 * error) {
                recount();
            }
        }
        if (!(error <= LAST_RESORT * Math.abs(value) + negligible)) {
            throw new ArithmeticException("an integral over the residence time distribution did not converge");
        }
        return value;
    }

    /** Clears the running sums of the rounding that a much larger panel left in them. */
    private void recount() {
        value = 0;
        error = 0;
        for (Panel panel : panels) {
            value += panel.value();
            error += panel.error();
        }
    }
}
