package retort.rtd;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import retort.rtd.chain.TankChain;
import retort.rtd.curve.Comb;
import retort.rtd.curve.Mixture;
import retort.rtd.numerics.Lazy;

/**
 * Any network of ideally stirred tanks. A molecule's tank is a Markov chain with generator A, whose rates are flow over
 * volume, so W(t) = α·exp(At)·1, where α holds the shares of the feed that enter each tank. The moments are sparse
 * solves, and the curves are computed only when asked for.
 */
public final class Compartments extends Composite implements Rtd {
    /** The source of the feed, in a flow's {@code from}. */
    public static final String INLET = "inlet";

    /** Where the product goes, in a flow's {@code to}. */
    public static final String OUTLET = "outlet";

    /** An ideally stirred tank. */
    public record Tank(String name, double volume) {}

    /** A volumetric flow from a tank or the inlet, to a tank or the outlet. */
    public record Flow(String from, String to, double rate) {}

    private final List<Tank> tanks;
    private final List<Flow> flows;
    private final TankChain chain;
    private final Lazy<TankChain.Moments> moments;

    /** Each tank must be reached from the inlet, and its inflow must equal its outflow within 1e-6 of either. */
    public Compartments(List<Tank> tanks, List<Flow> flows) {
        this.tanks = List.copyOf(tanks);
        this.flows = List.copyOf(flows);
        chain = TankNetwork.compile(this.tanks, this.flows);
        moments = new Lazy<>(chain::moments);
    }

    /** The tanks, as given. */
    public List<Tank> tanks() {
        return tanks;
    }

    /** The flows, as given. */
    public List<Flow> flows() {
        return flows;
    }

    @Override
    public double mean() {
        return moments.get().mean();
    }

    @Override
    public double variance() {
        return moments.get().variance();
    }

    @Override
    Mixture compose() {
        return Mixture.bypassed(chain.bypass(), Comb.single(0, 1 - chain.bypass()), chain.curve());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Compartments network && tanks.equals(network.tanks) && flows.equals(network.flows);
    }

    @Override
    public int hashCode() {
        return Objects.hash(tanks, flows);
    }

    @Override
    public String toString() {
        return "Compartments[" + tanks.size() + " tanks, " + flows.size() + " flows]";
    }
}
