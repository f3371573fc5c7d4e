package retort.mixing.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Follows the curve of steady states from no reaction to very fast reaction, round its folds, and collects the places
 * where it passes the real problem. The parameter is p = ln(activity). Source of the pseudo-arclength method: Keller,
 * Lectures on Numerical Methods in Bifurcation Problems (1987).
 */
final class Continuation {
    private static final int MAX_STEPS = 3000;

    /** A branch that ignites only at 1e12 times the residence time is left to the search from many starts. */
    private static final double LAST_PARAMETER = Math.log(1e12);

    private static final double FIRST_PARAMETER = Math.log(1e-40);

    /** The change of p that counts as much as the change of a concentration by its own size. */
    private static final double PARAMETER_WEIGHT = 3;

    private static final double LONGEST = 0.3;
    private static final double SHORTEST = 1e-6;

    /** Of the angle by which the curve may turn in one step. */
    private static final double LEAST_COSINE = 0.9;

    /** A step that needs more corrections than this is too long. */
    private static final int MAX_CORRECTIONS = 6;

    private final Balances balances;
    private final Newton newton;
    private final int size;
    private final double[] f;
    private final double[] byParameter;
    private final List<Root> found = new ArrayList<>();

    /** The last point on the curve, and the unit tangent there. Each has p as its last component. */
    private double[] point;

    private double[] tangent;

    Continuation(Balances balances, Newton newton) {
        this.balances = balances;
        this.newton = newton;
        size = balances.size();
        f = new double[size];
        byParameter = new double[size];
        point = new double[size + 1];
        tangent = new double[size + 1];
    }

    /** Returns the steady states on the curve, as far as it can be followed while there is leave to go on. */
    List<Root> crossings(BooleanSupplier mayGoOn) {
        double[] unreacted = balances.filledWith(balances.inlet());
        if (!restartAt(unreacted, slowEnough(unreacted), 1)) {
            return found;
        }
        double length = LONGEST / 4;
        for (int n = 0; n < MAX_STEPS && isInRange() && mayGoOn.getAsBoolean(); n++) {
            if (step(length)) {
                length = Math.min(LONGEST, 1.5 * length);
            } else if (length > SHORTEST) {
                length /= 4;
            } else if (hopOverCorner()) {
                length = LONGEST / 4;
            } else {
                break;
            }
        }
        return found;
    }

    private boolean isInRange() {
        return point[size] < LAST_PARAMETER && point[size] > FIRST_PARAMETER;
    }

    /** Returns a p at which little reacts. */
    private double slowEnough(double[] unreacted) {
        balances.residual(unreacted, 1, f);
        double fastest = 1;
        for (int i = 0; i < size; i++) {
            double scale = balances.rates().layout().scale(i % balances.rates().size());
            fastest = Math.max(fastest, Math.abs(f[i]) * balances.timeScale() / scale);
        }
        return Math.log(1e-3 / fastest);
    }

    /** The curve has a corner where a reactant of low order runs out, and there no tangent leads on. */
    private boolean hopOverCorner() {
        double[] before = point;
        double direction = Math.signum(tangent[size]);
        if (!restartAt(stateOf(before), before[size] + 0.01 * direction, direction)) {
            return false;
        }
        collectBetween(before, point);
        return true;
    }

    private boolean restartAt(double[] guess, double parameter, double direction) {
        Root root = newton.atActivity(guess, Math.exp(parameter));
        if (root == null) {
            return false;
        }
        point = new double[size + 1];
        System.arraycopy(root.x(), 0, point, 0, size);
        point[size] = parameter;
        if (!linearize(point)) {
            return false;
        }
        tangent = new double[size + 1];
        tangent[size] = direction;
        tangent = nextTangent();
        return true;
    }

    private boolean step(double length) {
        double[] next = point.clone();
        for (int i = 0; i <= size; i++) {
            next[i] += length * tangent[i];
        }
        if (!correct(next, length)) {
            return false;
        }
        double[] nextTangent = nextTangent();
        boolean folds = nextTangent[size] * tangent[size] < 0;
        // Near a fold the curve may cross p = 0 twice within one step.
        boolean mayHideCrossings = folds && Math.abs(point[size]) < length * PARAMETER_WEIGHT && length > 4 * SHORTEST;
        if (mayHideCrossings || dot(tangent, nextTangent) < LEAST_COSINE) {
            return false;
        }
        collectBetween(point, next);
        point = next;
        tangent = nextTangent;
        double norm = Math.sqrt(dot(tangent, tangent));
        for (int i = 0; i <= size; i++) {
            tangent[i] /= norm;
        }
        return true;
    }

    /** Moves a predicted point onto the curve, at right angles to the tangent. */
    private boolean correct(double[] next, double length) {
        double[] move = new double[size + 1];
        for (int iteration = 0; iteration < MAX_CORRECTIONS && linearize(next); iteration++) {
            balances.solve(f);
            System.arraycopy(f, 0, move, 0, size);
            move[size] = 0;
            double[] along = alongCurve();
            double change = -dot(tangent, move) / dot(tangent, along);
            for (int i = 0; i <= size; i++) {
                move[i] += change * along[i];
                next[i] += move[i];
            }
            double moved = Math.sqrt(dot(move, move));
            if (!(moved < length / 2)) {
                return false;
            }
            if (moved < 1e-4 * length) {
                return true;
            }
        }
        return false;
    }

    /** Leaves the residual in {@link #f}, the Jacobian factored, and dx/dp in {@link #byParameter}. */
    private boolean linearize(double[] at) {
        double[] x = stateOf(at);
        double activity = Math.exp(at[size]);
        double nudge = 1e-4;
        balances.residual(x, activity * (1 + nudge), byParameter);
        balances.residual(x, activity, f);
        if (!balances.factor(x, activity, 0)) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            byParameter[i] = (byParameter[i] - f[i]) / nudge;
        }
        balances.solve(byParameter);
        return true;
    }

    private double[] alongCurve() {
        double[] along = new double[size + 1];
        System.arraycopy(byParameter, 0, along, 0, size);
        along[size] = 1;
        return along;
    }

    private double[] nextTangent() {
        double[] along = alongCurve();
        double norm = Math.copySign(Math.sqrt(dot(along, along)), dot(along, tangent));
        for (int i = 0; i <= size; i++) {
            along[i] /= norm;
        }
        return along;
    }

    private void collectBetween(double[] from, double[] to) {
        if (from[size] > 0 != to[size] > 0) {
            double share = from[size] / (from[size] - to[size]);
            double[] guess = new double[size];
            for (int i = 0; i < size; i++) {
                guess[i] = from[i] + share * (to[i] - from[i]);
            }
            Root root = newton.from(guess);
            if (root != null) {
                found.add(root);
            }
        }
    }

    /** The inner product in which each change counts against the size of what changes, averaged over the points. */
    private double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            double weight = newton.weight(point, i);
            sum += a[i] / weight * (b[i] / weight);
        }
        return sum * balances.rates().size() / size + a[size] * b[size] / (PARAMETER_WEIGHT * PARAMETER_WEIGHT);
    }

    private double[] stateOf(double[] onCurve) {
        return Arrays.copyOf(onCurve, size);
    }
}
