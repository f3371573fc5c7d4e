package retort.rtd;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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

    private record Moments(double mean, double variance) {}

    private final List<Tank> tanks;
    private final List<Flow> flows;
    private final TankChain chain;
    private final Lazy<Moments> moments = new Lazy<>(this::solveMoments);

    /** Each tank must be reached from the inlet, and its inflow must equal its outflow within 1e-6 of either. */
    public Compartments(List<Tank> tanks, List<Flow> flows) {
        this.tanks = List.copyOf(tanks);
        this.flows = List.copyOf(flows);
        chain = new TankChain(this.tanks, this.flows);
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

    /** From each tank, the mean remaining time m solves −A·m = 1, and half its mean square solves −A·x = m. */
    private Moments solveMoments() {
        ChainFactors factors = new ChainFactors(chain, 0);
        double[] remaining = new double[chain.size()];
        Arrays.fill(remaining, 1);
        factors.solveColumn(remaining);
        double mean = (1 - chain.bypass) * TankChain.dot(chain.entry, remaining);
        factors.solveColumn(remaining);
        return new Moments(mean, 2 * (1 - chain.bypass) * TankChain.dot(chain.entry, remaining) - mean * mean);
    }

    @Override
    Mixture compose() {
        return Mixture.bypassed(chain.bypass, Comb.single(0, 1 - chain.bypass), ChainResponse.curve(chain));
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
