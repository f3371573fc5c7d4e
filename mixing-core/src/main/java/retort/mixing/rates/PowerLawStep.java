package retort.mixing.rates;

import java.util.Arrays;
import java.util.Map;
import retort.mixing.ReactorException;
import retort.mixing.formula.Powers;
import retort.mixing.kinetics.RateConstant;
import retort.mixing.kinetics.Reaction;

/**
 * r = k(T) · Π c^order, continued so that an integrator can cross c = 0.
 *
 * <p>Below order 1 a reactant runs out in finite time with an infinite or broken slope, so under its depletion level ε
 * its factor is the straight line from the origin to ε^order. That stops the reaction, and balances it against
 * whatever still arrives. A consumed reactant that rounding has made negative turns the rate round, which brings it
 * back to zero; any other negative concentration counts as zero.
 */
final class PowerLawStep extends Step {
    /** A product of the feeds' powers under this has lost its digits by the time that they are nearly used up. */
    private static final double TINY_PRODUCT = 1e-280;

    /** Under this, a constant leaves a rate with such a product negligible in any units of use. */
    private static final double HUGE_CONSTANT = 1e100;

    private final RateConstant constant;
    private final double fixedConstant;
    private final int temperatureIndex;
    private final int[] species;
    private final double[] order;
    private final boolean[] consumed;
    private final double[] depletion;

    /** The factor's slope under the depletion level. */
    private final double[] rampSlope;

    PowerLawStep(
            Reaction reaction, double[] stoichiometry, RateConstant k, Map<String, Double> orders, StateLayout layout) {
        super(reaction, stoichiometry);
        constant = k;
        temperatureIndex = k.activationEnergy() == 0 ? -1 : layout.temperatureIndex();
        fixedConstant = k.activationEnergy() == 0 ? k.value() : k.at(layout.feedTemperature(reaction));
        species = new int[orders.size()];
        order = new double[species.length];
        consumed = new boolean[species.length];
        depletion = new double[species.length];
        rampSlope = new double[species.length];
        int p = 0;
        for (Map.Entry<String, Double> entry : orders.entrySet()) {
            species[p] = layout.indexOf(entry.getKey(), reaction);
            order[p] = entry.getValue();
            consumed[p] = stoichiometry[species[p]] < 0;
            if (order[p] < 1) {
                depletion[p] = layout.depletionLevel(species[p]);
                rampSlope[p] = Powers.of(depletion[p], order[p]) / depletion[p];
            }
            p++;
        }
        requireNoUnderflow(layout);
    }

    /** Powers of concentrations that round to 0 would stop, without a sign, a reaction whose constant makes up for them. */
    private void requireNoUnderflow(StateLayout layout) {
        if (fixedConstant < HUGE_CONSTANT) {
            return;
        }
        double product = 1;
        for (int p = 0; p < species.length; p++) {
            product *= order[p] > 0 ? Powers.of(layout.scale(species[p]), order[p]) : 1;
        }
        if (product < TINY_PRODUCT) {
            throw new ReactorException("the concentrations in the rate of " + reaction.equation()
                    + " are too small to multiply; give them in a smaller unit");
        }
    }

    @Override
    double rate(double[] state) {
        double rate = k(state);
        boolean overdrawn = false;
        for (int p = 0; p < species.length; p++) {
            double c = state[species[p]];
            if (c > depletion[p]) {
                rate *= Powers.of(c, order[p]);
            } else {
                rate *= factor(p, c);
                overdrawn |= c < 0 && consumed[p];
            }
        }
        return overdrawn ? -rate : rate;
    }

    @Override
    void addJacobian(double[] state, double[] jacobian, int stride) {
        double k = k(state);
        for (int p = 0; p < species.length; p++) {
            if (consumed[p] && state[species[p]] < 0) {
                k = -Math.abs(k);
            }
        }
        for (int p = 0; p < species.length; p++) {
            double slope = k * factorSlope(p, state[species[p]]);
            for (int q = 0; q < species.length; q++) {
                if (q != p) {
                    slope *= factor(q, state[species[q]]);
                }
            }
            addColumn(species[p], slope, jacobian, stride);
        }
        if (temperatureIndex >= 0) {
            double t = state[temperatureIndex];
            double slope = rate(state) * constant.activationEnergy() / (RateConstant.GAS_CONSTANT * t * t);
            addColumn(temperatureIndex, slope, jacobian, stride);
        }
    }

    /**
     * Writes ∂ln r/∂ln c of each species, and says whether that describes the rate. It does not if the rate depends on
     * temperature, or if a reactant of negative order makes it rise and then fall. A reactant of order 0 counts as
     * first order, which it is as it runs out.
     */
    boolean writeOrders(double[] orders) {
        boolean monotonic = true;
        for (int p = 0; p < species.length; p++) {
            orders[species[p]] = consumed[p] && order[p] == 0 ? 1 : order[p];
            monotonic &= !consumed[p] || order[p] >= 0;
        }
        return monotonic && temperatureIndex < 0;
    }

    /** Tells whether the rate is a constant times one concentration. */
    boolean isFirstOrder() {
        return temperatureIndex < 0 && species.length == 1 && order[0] == 1;
    }

    /** Returns k at the feed's temperature. */
    double fixedConstant() {
        return fixedConstant;
    }

    /** Returns the components whose product, times k, is the rate; or none if an order is not 1, 2 or 3. */
    int[] massActionFactors() {
        int[] factors = new int[3 * species.length];
        int count = 0;
        for (int p = 0; p < species.length; p++) {
            if (order[p] != 1 && order[p] != 2 && order[p] != 3) {
                return new int[0];
            }
            Arrays.fill(factors, count, count + (int) order[p], species[p]);
            count += (int) order[p];
        }
        return Arrays.copyOf(factors, count);
    }

    @Override
    boolean mayDivideByZero() {
        return Arrays.stream(order).anyMatch(n -> n < 0);
    }

    @Override
    void markRamps(boolean[] ramped) {
        for (int p = 0; p < species.length; p++) {
            ramped[species[p]] |= consumed[p] && order[p] < 1;
        }
    }

    private double k(double[] state) {
        if (temperatureIndex < 0) {
            return fixedConstant;
        }
        return state[temperatureIndex] > 0 ? constant.at(state[temperatureIndex]) : Double.NaN;
    }

    /** Returns the size of one species' factor; the caller supplies the sign. */
    private double factor(int p, double c) {
        if (!consumed[p]) {
            return Powers.of(Math.max(c, 0), order[p]);
        }
        return order[p] < 1 && c <= depletion[p] ? Math.abs(c) * rampSlope[p] : Powers.of(Math.abs(c), order[p]);
    }

    private double factorSlope(int p, double c) {
        if (consumed[p]) {
            double slope =
                    order[p] < 1 && c <= depletion[p] ? rampSlope[p] : order[p] * Powers.of(Math.abs(c), order[p] - 1);
            return c < 0 ? -slope : slope;
        }
        return c < 0 ? 0 : order[p] * Powers.of(Math.max(c, depletion[p]), order[p] - 1);
    }
}
