package retort.mixing.ode;

import org.jspecify.annotations.Nullable;

/**
 * Integrates one {@link OdeSystem} with adaptive steps: explicitly while accuracy limits the step, and implicitly while
 * stability would. It remembers its step size and method from one call to the next, and serves one thread.
 */
public final class Integrator {
    /** Attempts in one call. Some thousands suffice for anything but an oscillation followed for very long. */
    private static final int MAX_ATTEMPTS = 400_000;

    /** Attempts in a row that do not move t. A few dozen are normal where a reactant runs out. */
    private static final int MAX_STALLED = 2_000;

    /** A first step may move a component by this many times its allowed error. */
    private static final double FIRST_REACH = 1e4;

    /** More attempts than the sharpest ignition takes. */
    private static final int HEADWAY_WINDOW = 20_000;

    /** Explicit attempts between two looks at the Jacobian. It doubles whenever the implicit method did not pay. */
    private static final int REVIEW_INTERVAL = 16;

    /** An implicit step costs some tens of explicit ones, so a short stretch is finished explicitly even if stiff. */
    private static final int WORTH_SWITCHING = 200;

    private final OdeSystem system;
    private final long mostAttempts;
    private final int size;
    private final Stepper explicit;
    private final double[] next;
    private double[] slope;
    private double[] nextSlope;
    private double[] jacobian = {};
    private @Nullable Stepper implicit;

    private Stepper stepper;
    private double step;
    private int patience = REVIEW_INTERVAL;
    private int sinceReview;
    private int rejectedSinceReview;
    private long attempts;

    /** Makes an integrator that limits the steps of each call, but not of all together. */
    public Integrator(OdeSystem system) {
        this(system, Long.MAX_VALUE);
    }

    /** Makes an integrator that runs out of steps after this many, over all calls. */
    public Integrator(OdeSystem system, long mostAttempts) {
        this.system = system;
        this.mostAttempts = mostAttempts;
        size = system.size();
        explicit = new DormandPrince(system);
        stepper = explicit;
        next = new double[size];
        slope = new double[size];
        nextSlope = new double[size];
    }

    /** Forgets the step size and the method, so that what follows does not depend on what came before. */
    public void reset() {
        step = 0;
        patience = REVIEW_INTERVAL;
        use(explicit);
    }

    /** The number of steps tried so far, as a measure of work. */
    public long attempts() {
        return attempts;
    }

    /**
     * Replaces y(from) by y(to), where to ≥ from. The caller may change y or the system between calls.
     *
     * @throws IntegrationException if the solution blows up, is not a number, or takes too many steps; y is
     *     then the last state that was reached
     */
    public void advance(double from, double to, double[] y) {
        advance(from, to, y, null);
    }

    /** As {@link #advance(double, double, double[])}, and appends each step to the trajectory if there is one. */
    public void advance(double from, double to, double[] y, @Nullable Trajectory trajectory) {
        if (!(to > from)) {
            return;
        }
        system.derivative(from, y, slope);
        if (step == 0) {
            step = firstStep(from, to, y);
        }
        double t = from;
        int stalled = 0;
        Headway headway = new Headway(from, to, HEADWAY_WINDOW);
        boolean justRejected = false;
        for (int count = 0; t < to; count++) {
            if (count > MAX_ATTEMPTS || attempts > mostAttempts) {
                throw new IntegrationException(true);
            }
            if (++stalled > MAX_STALLED || !(step > Double.MIN_NORMAL) || headway.isLostAt(t)) {
                throw new IntegrationException(false);
            }
            boolean last = 1.05 * step >= to - t;
            double h = last ? to - t : step;
            double error = stepper.attempt(t, h, y, slope, next, nextSlope);
            attempts++;
            if (error <= 1) {
                if (trajectory != null) {
                    trajectory.append(stepper, t, h, y, slope, next, nextSlope);
                }
                accept(y);
                stalled = t + h > t ? 0 : stalled;
                t = last ? to : t + h;
                double proposed = h * Math.min(justRejected ? 1 : 6, growth(error));
                // A step cut short by the end of the interval says little about the next one.
                step = last ? Math.max(step, proposed) : proposed;
                justRejected = false;
            } else {
                step = h * (error < Double.POSITIVE_INFINITY ? Math.max(0.1, growth(error)) : 0.25);
                justRejected = true;
                rejectedSinceReview++;
            }
            if (++sinceReview >= (stepper == explicit ? patience : REVIEW_INTERVAL / 4)) {
                chooseMethod(t, to, y);
            }
        }
    }

    private void accept(double[] y) {
        System.arraycopy(next, 0, y, 0, size);
        double[] spare = slope;
        slope = nextSlope;
        nextSlope = spare;
    }

    private double growth(double error) {
        return 0.85 * Math.exp(-Math.log(error) / stepper.errorOrder());
    }

    /** The time in which the fastest component moves by many times its allowed error, yet by little. */
    private double firstStep(double from, double to, double[] y) {
        double[] allowed = next;
        system.errorScale(from, y, allowed);
        double h = to - from;
        for (int i = 0; i < size; i++) {
            if (Math.abs(slope[i]) * h > FIRST_REACH * allowed[i]) {
                h = FIRST_REACH * allowed[i] / Math.abs(slope[i]);
            }
        }
        return h;
    }

    private void chooseMethod(double t, double to, double[] y) {
        // Many rejections betray stiffness that lies just beyond y, as at the edge of exhaustion.
        boolean struggling = 5 * rejectedSinceReview > sinceReview;
        if (stepper == explicit) {
            double stepsAhead = (to - t) / step;
            boolean tryImplicit = stepsAhead > MAX_ATTEMPTS / 20.0
                    || (stepsAhead > WORTH_SWITCHING && (struggling || step * stiffness(t, y) > 0.1));
            if (tryImplicit && implicit == null) {
                implicit = new Radau(system);
            }
            use(tryImplicit && implicit != null ? implicit : explicit);
        } else if (struggling || step * stiffness(t, y) > 1) {
            patience = REVIEW_INTERVAL;
            use(stepper);
        } else {
            patience = Math.min(2 * patience, 16 * REVIEW_INTERVAL);
            use(explicit);
        }
    }

    private void use(Stepper chosen) {
        stepper = chosen;
        sinceReview = 0;
        rejectedSinceReview = 0;
    }

    /** Σ|Jᵢᵢ|. A reaction adds a matrix of rank one to J, whose only eigenvalue is its trace. */
    private double stiffness(double t, double[] y) {
        if (jacobian.length == 0) {
            jacobian = new double[size * size];
        }
        system.jacobian(t, y, jacobian);
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += Math.abs(jacobian[i * size + i]);
        }
        return sum;
    }
}
