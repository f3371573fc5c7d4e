package retort.mixing.environment;

import retort.mixing.curve.Curve;
import retort.mixing.ode.IntegrationException;
import retort.mixing.ode.Integrator;
import retort.mixing.ode.OdeSystem;
import retort.mixing.vessel.Accuracy;
import retort.mixing.vessel.Chemistry;
import retort.mixing.vessel.Vessel;

/**
 * Fluid that is mixed as early as it can be, followed from a long life expectation λ down to the outlet.
 *
 * <p>At λ it holds the share G(λ) of the flow, and what has joined it so far amounts to G·base + D(λ). With u for what
 * its reactions have made, Zwietering's equation becomes −du/dλ = G·r(c), where c = base + (D + u)/G. Unlike c, u is
 * continuous at a point mass, and its error is already weighted as the outlet weighs it. The integrator's time runs
 * down from the top of the present panel, which may be too narrow for λ itself to resolve.
 */
public final class MixedEnvironment implements OdeSystem {
    /** The errors of steps on more panels than this add up to more than the tolerance leaves room for. */
    private static final double PANELS_AT_FULL_ERROR = 200;

    /** Steps in one descent, besides {@link #STEPS_A_PANEL}. Only an oscillation or a rate that jumps takes so many. */
    private static final int MOST_STEPS = 200_000;

    private static final int STEPS_A_PANEL = 50;

    private final Chemistry chemistry;
    private final Accuracy accuracy;
    private final Curve supply;
    private final double[] base;
    private final int size;

    /** Where G starts from zero its table is mostly error, so it is diluted with this much fluid in the base state. */
    private final double ballast;

    /** The share of the usual error that a step may make. Each point mass bends a handover alike, so errors add up. */
    private final double strictness;

    /** G and then D, which stays 0 if the supply has G alone. */
    private final double[] supplied;

    private final double[] state;

    private int panel;
    private double suppliedAt;

    /** Makes an environment whose supply is a curve of G, or a {@link Handover}. */
    public MixedEnvironment(Chemistry chemistry, Accuracy accuracy, Curve supply, double[] base) {
        this.chemistry = chemistry;
        this.accuracy = accuracy;
        this.supply = supply;
        this.base = base;
        size = chemistry.size();
        int last = supply.panels() - 1;
        ballast = supply.size() == 1
                ? 0
                : Math.min(0.01 * accuracy.local(), 1e-4 * Math.abs(supply.value(last, supply.edge(last))));
        strictness = supply.size() == 1
                ? 1
                : Math.min(1, Math.max(PANELS_AT_FULL_ERROR / supply.panels(), 1e-13 / accuracy.local()));
        supplied = new double[size + 2];
        state = new double[size];
    }

    /** Returns what the fluid that stays longer than a time has made by then, if it joins in the state {@code base}. */
    public static double[] madeBeyond(double time, double[] base, Vessel vessel, Accuracy accuracy, double[] start) {
        return new MixedEnvironment(
                        vessel.chemistry(), accuracy, vessel.washout(accuracy).curve(), base)
                .made(vessel.horizon(accuracy), time, start);
    }

    /** Returns u at the life expectation {@code to}, if the fluid beyond {@code from} has the given state. */
    public double[] made(double from, double to, double[] start) {
        double[] settled = start;
        double turn = supply.edge(supply.panelAt(from / 2));
        for (int lap = 0; lap < accuracy.settlingLaps() && turn > to && from < supply.end(); lap++) {
            double[] made = descend(from, turn, settled);
            compose(suppliedAt, made);
            boolean steady = chemistry.gap(settled, state) <= accuracy.local();
            settled = state.clone();
            if (steady) {
                break;
            }
        }
        return descend(from, to, settled);
    }

    private double[] descend(double from, double to, double[] start) {
        double[] made = new double[size];
        if (from < supply.end()) {
            supply.values(from, supplied);
            for (int i = 0; i < size; i++) {
                made[i] = supplied[0] * (start[i] - base[i]) - supplied[i + 1];
            }
        }
        Integrator integrator = new Integrator(this, MOST_STEPS + (long) STEPS_A_PANEL * supply.panels());
        // Panel by panel, since a long step can pass over a narrow bend of G without its error estimate noticing.
        panel = supply.panelAt(Math.nextDown(from));
        for (double life = from; life > to; panel--) {
            suppliedAt = Double.NaN;
            double stop = Math.max(to, supply.edge(panel));
            try {
                double top = supply.edge(panel + 1);
                // Across a corner a step may misjudge its error, so no two levels may take the same steps.
                int parts = chemistry.canRunOut() ? accuracy.level() + 2 : 1;
                double part = (life - stop) / parts;
                for (int done = 0; done < parts; done++) {
                    integrator.advance(top - life + done * part, top - stop - (parts - 1 - done) * part, made);
                }
            } catch (IntegrationException e) {
                compose(suppliedAt, made);
                throw chemistry.failure(e, state);
            }
            life = stop;
        }
        return made;
    }

    /** Sets the state c from u, and returns G. */
    private double compose(double t, double[] made) {
        double share = supply(t);
        double dilution = 1 / share;
        for (int i = 0; i < size; i++) {
            state[i] = base[i] + (supplied[i + 1] + made[i]) * dilution;
        }
        return share;
    }

    private double supply(double t) {
        if (t != suppliedAt) {
            supply.valuesBeforeEnd(panel, t, Math.min(supply.size(), size + 1), supplied);
            supplied[0] = Math.max(supplied[0], 0) + ballast;
            suppliedAt = t;
        }
        return supplied[0];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void derivative(double t, double[] made, double[] slope) {
        double share = compose(t, made);
        chemistry.rates().rates(state, slope);
        for (int i = 0; i < size; i++) {
            slope[i] *= share;
        }
    }

    @Override
    public void jacobian(double t, double[] made, double[] jacobian) {
        compose(t, made);
        chemistry.rates().jacobian(state, jacobian, size);
    }

    @Override
    public void errorScale(double t, double[] made, double[] allowed) {
        double absolute = Math.max(strictness * accuracy.allowedIn(supply(t)), 1e-3 * ballast);
        double relative = strictness * accuracy.local();
        for (int i = 0; i < size; i++) {
            allowed[i] = Math.max(absolute * chemistry.scale(i), relative * Math.abs(made[i]));
        }
    }

    /** An exhausted reactant is the small difference of what was supplied and what was used. */
    @Override
    public void magnitude(double t, double[] made, double[] magnitude) {
        double share = supply(t);
        for (int i = 0; i < size; i++) {
            magnitude[i] = Math.max(Math.abs(made[i]), Math.max(share * Math.abs(base[i]), Math.abs(supplied[i + 1])));
        }
    }

    /** Keeps c, not u: an exhausted reactant stays exhausted while u follows the supply. */
    @Override
    public void guess(double t0, double[] made0, double t, double[] made) {
        compose(t0, made0);
        double share = supply(t);
        for (int i = 0; i < size; i++) {
            made[i] = share * (state[i] - base[i]) - supplied[i + 1];
        }
    }
}
