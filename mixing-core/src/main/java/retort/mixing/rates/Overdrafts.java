package retort.mixing.rates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import retort.mixing.formula.Powers;

/**
 * Extra terms for a solver whose polynomials dip well below zero. With one reactant negative and another exactly gone,
 * a mass-action rate is 0 and has a corner, so an implicit method settles there and its iterations hop about. These
 * terms run the reaction backwards as if every reactant were as far overdrawn. They vanish, with their slopes, at 0.
 */
public final class Overdrafts {
    /** A step of mass action among two or more reactants, with its total order. */
    private record Meeting(PowerLawStep step, int[] reactants, int order) {}

    private final Meeting[] meetings;

    public Overdrafts(RateSystem system) {
        List<Meeting> found = new ArrayList<>();
        for (Step step : system.steps()) {
            if (step instanceof PowerLawStep law) {
                int[] factors = law.massActionFactors();
                int[] reactants =
                        Arrays.stream(factors).distinct().filter(step::consumes).toArray();
                if (reactants.length > 1) {
                    found.add(new Meeting(law, reactants, factors.length));
                }
            }
        }
        meetings = found.toArray(new Meeting[0]);
    }

    /** Adds the terms to r(c). */
    public void addRates(double[] state, double[] dcdt) {
        for (Meeting meeting : meetings) {
            PowerLawStep step = meeting.step();
            for (int reactant : meeting.reactants()) {
                if (state[reactant] < 0) {
                    double rate = -step.fixedConstant() * Powers.of(-state[reactant], meeting.order());
                    for (int p = 0; p < step.changed.length; p++) {
                        dcdt[step.changed[p]] += step.change[p] * rate;
                    }
                }
            }
        }
    }

    /** Adds their slopes to ∂r/∂c, which is stored by rows. */
    public void addJacobian(double[] state, double[] jacobian, int stride) {
        for (Meeting meeting : meetings) {
            for (int reactant : meeting.reactants()) {
                if (state[reactant] < 0) {
                    double slope = meeting.order() * Powers.of(-state[reactant], meeting.order() - 1);
                    meeting.step().addColumn(reactant, meeting.step().fixedConstant() * slope, jacobian, stride);
                }
            }
        }
    }
}
