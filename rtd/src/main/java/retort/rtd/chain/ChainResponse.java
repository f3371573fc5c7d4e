package retort.rtd.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.jspecify.annotations.Nullable;
import retort.rtd.curve.Curve;
import retort.rtd.curve.Outline;
import retort.rtd.curve.TabulatedCurve;
import retort.rtd.numerics.Vectors;

/**
 * The density of a chain of tanks, by uniformization (Jensen 1953). With Λ the fastest tank's rate, a molecule takes a
 * step of P = I + A/Λ at each event of a Poisson process, so E(t) = Σₖ Poisson(k; Λt)·(α·Pᵏ·exit). All terms are
 * positive, so even the faint first arrivals are relatively accurate. The work grows with Λt, so where some tanks are
 * far slower than others {@link StiffTail} takes over.
 */
final class ChainResponse implements TabulatedCurve.Source {
    /** The Poisson weights further than this many standard deviations from their mean are negligible. */
    private static final double REACH = 25;

    private final double fastest;

    /** α·Pᵏ·exit for each k. */
    private final double[] exitRate;

    /** The time up to which those suffice. */
    private final double horizon;

    private final @Nullable StiffTail tail;

    static Curve curve(TankChain chain) {
        ChainResponse response = new ChainResponse(chain);
        return new TabulatedCurve(response, new Outline(response.landmarks(chain.size()), false));
    }

    private ChainResponse(TankChain chain) {
        double[] stay = new double[chain.size()];
        Arrays.setAll(stay, chain::leavingRate);
        fastest = Arrays.stream(stay).max().orElseThrow();
        Arrays.setAll(stay, i -> 1 - stay[i] / fastest);

        int steps = 4000 + 4 * chain.size();
        double events = steps - REACH * Math.sqrt(steps);
        double[] rates = new double[steps];
        double[] content = chain.entry().clone();
        double[] next = new double[content.length];
        double[] atHorizon = new double[content.length];
        int k = 0;
        for (; k < steps && Vectors.sum(content) > 1e-20 * TabulatedCurve.NEGLIGIBLE; k++) {
            rates[k] = Vectors.dot(content, chain.exit());
            if (k > events - REACH * Math.sqrt(steps)) {
                double weight = poisson(k, events);
                for (int i = 0; i < content.length; i++) {
                    atHorizon[i] += weight * content[i];
                }
            }
            step(chain, stay, content, next);
            System.arraycopy(next, 0, content, 0, next.length);
        }
        exitRate = Arrays.copyOf(rates, k);
        horizon = k < steps ? (k + REACH * (REACH + Math.sqrt(k))) / fastest : events / fastest;
        tail = k < steps ? null : new StiffTail(chain, horizon, atHorizon);
    }

    private void step(TankChain chain, double[] stay, double[] content, double[] next) {
        Arrays.fill(next, 0);
        for (int i = 0; i < content.length; i++) {
            if (content[i] > 1e-200) { // arithmetic on subnormal numbers is very slow
                next[i] += stay[i] * content[i];
                double moving = content[i] / fastest;
                for (int p = 0; p < chain.targets()[i].length; p++) {
                    next[chain.targets()[i][p]] += moving * chain.rates()[i][p];
                }
            }
        }
    }

    private static double poisson(int k, double events) {
        return RegularizedGamma.P.derivative(k + 1, events);
    }

    /** A peak made by k tanks is at least 1/√k of its time wide, and by time t a molecule has passed about Λt at most. */
    private double[] landmarks(int size) {
        List<Double> times = new ArrayList<>();
        double end = tail == null ? horizon : tail.end();
        for (double t = 0.1 / fastest; t < end; t *= 1 + 4 / Math.sqrt(1 + Math.min(size, fastest * t))) {
            times.add(t);
        }
        return Vectors.of(times);
    }

    @Override
    public double density(double t) {
        if (t > horizon) {
            return tail == null ? 0 : tail.density(t);
        }
        double events = fastest * t;
        int mode = Math.min((int) events, exitRate.length - 1);
        double peak = poisson(mode, events);
        double sum = 0;
        double weight = peak;
        for (int k = mode; k < exitRate.length && weight * fastest > 1e-17 * sum + Double.MIN_NORMAL; k++) {
            sum += weight * exitRate[k];
            weight *= events / (k + 1);
        }
        weight = peak;
        for (int k = mode - 1; k >= 0 && weight * fastest > 1e-17 * sum + Double.MIN_NORMAL; k--) {
            weight *= (k + 1) / events;
            sum += weight * exitRate[k];
        }
        return sum;
    }

    @Override
    public double cumulative(double t) {
        if (t > horizon) {
            return t * density(t); // a table starts this late only if nothing has left yet
        }
        double sum = 0;
        for (int k = 0; k < exitRate.length; k++) {
            double share = exitRate[k] == 0 ? 0 : RegularizedGamma.P.value(k + 1, fastest * t);
            sum += share * exitRate[k] / fastest;
            if (exitRate[k] > 0 && share <= 1e-17 * sum) {
                break;
            }
        }
        return sum;
    }

    @Override
    public double noise(double t) {
        return TabulatedCurve.NEGLIGIBLE + (tail == null || t <= horizon ? 0 : tail.noise(t));
    }
}
