package retort.mixing.rates;

import java.util.Arrays;
import retort.mixing.kinetics.Reaction;

/** One reaction, or one direction of it, compiled: a rate, and the components of the state that it changes. */
abstract sealed class Step permits PowerLawStep, FormulaStep {
    final Reaction reaction;

    /** Component {@code changed[p]} grows at {@code change[p]} times the rate. */
    final int[] changed;

    final double[] change;

    Step(Reaction reaction, double[] stoichiometry) {
        this.reaction = reaction;
        int count = 0;
        for (double coefficient : stoichiometry) {
            count += coefficient == 0 ? 0 : 1;
        }
        changed = new int[count];
        change = new double[count];
        for (int i = 0, p = 0; p < count; i++) {
            if (stoichiometry[i] != 0) {
                changed[p] = i;
                change[p++] = stoichiometry[i];
            }
        }
    }

    abstract double rate(double[] state);

    /** Adds this step's part of ∂r/∂c to a matrix stored by rows. */
    abstract void addJacobian(double[] state, double[] jacobian, int stride);

    /** Tells whether the rate might have a pole at concentrations that are not negative. */
    abstract boolean mayDivideByZero();

    /** Marks the reactants that may run out in finite time. */
    abstract void markRamps(boolean[] ramped);

    final boolean consumes(int component) {
        int p = Arrays.binarySearch(changed, component);
        return p >= 0 && change[p] < 0;
    }

    /** Tells whether this step changes every component by the opposite of what another does. */
    final boolean undoes(Step other) {
        boolean opposite = Arrays.equals(changed, other.changed);
        for (int p = 0; opposite && p < change.length; p++) {
            opposite = change[p] == -other.change[p];
        }
        return opposite;
    }

    /** Adds the effect of a rate whose derivative by one component is {@code slope}. */
    final void addColumn(int column, double slope, double[] jacobian, int stride) {
        for (int p = 0; p < changed.length; p++) {
            jacobian[changed[p] * stride + column] += change[p] * slope;
        }
    }
}
