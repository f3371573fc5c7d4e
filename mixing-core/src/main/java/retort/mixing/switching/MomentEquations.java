package retort.mixing.switching;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import retort.mixing.ReactorException;
import retort.mixing.flow.FlowGraph;
import retort.mixing.flow.GraphSolver;
import retort.mixing.flow.TankBalances;
import retort.mixing.rates.RateSystem;
import retort.mixing.steady.Root;
import retort.mixing.steady.SteadyStates;

/**
 * The exact mean and variance of the outlet, for linear kinetics. Source: Krambeck, Shinnar and Katz, Industrial and
 * Engineering Chemistry Fundamentals 6 (1967) 276.
 *
 * <p>While pattern s holds, dx/dt = Mₛx + uₛ. With ρ for the rates of arrival from other patterns, the mean mₛ and the
 * covariance Cₛ, given the pattern, satisfy
 *
 * <pre>
 * Mₛmₛ + uₛ + Σ ρ(v, s)·(mᵥ − mₛ) = 0
 * MₛCₛ + CₛMₛᵀ + Σ ρ(v, s)·(Cᵥ − Cₛ + (mᵥ − mₛ)(mᵥ − mₛ)ᵀ) = 0
 * </pre>
 *
 * Each is the balance of a larger network of tanks: one for each tank and pattern, and one for each pair and pattern.
 */
public final class MomentEquations {
    /** The numbers in the blocks of the second equation, of which a solver keeps two copies. */
    private static final double MOST_ENTRIES = 4e6;

    /** Each pair of tanks costs some hundreds of bytes while its graph is built. */
    private static final double MOST_PAIRS = 5e4;

    private final SwitchedTanks tanks;
    private final PatternChain chain;
    private final RateSystem rates;
    private final int patterns;
    private final int points;
    private final int n;

    private MomentEquations(SwitchedTanks tanks, RateSystem rates) {
        this.tanks = tanks;
        this.rates = rates;
        chain = tanks.chain();
        patterns = chain.patterns();
        points = tanks.points();
        n = rates.size();
    }

    /** Tells whether the equations hold for these kinetics, and are small enough to solve. */
    public static boolean serve(SwitchedTanks tanks, RateSystem rates) {
        double pairs = Math.pow(tanks.points(), 2) * tanks.chain().patterns();
        return rates.isLinear() && pairs <= MOST_PAIRS && pairs * Math.pow(rates.size(), 4) <= MOST_ENTRIES;
    }

    public static OutletStatistics solve(SwitchedTanks tanks, RateSystem rates) {
        return new MomentEquations(tanks, rates).statistics();
    }

    private OutletStatistics statistics() {
        double[] feed = rates.layout().feed();
        SteadyStates states = SteadyStates.of(new TankBalances(meanGraph(), rates, feed));
        Root root = states.root(states.reached());
        double[] covariance = covariance(root.x());
        double[][] outlets = new double[patterns][];
        double[] mean = new double[n];
        for (int s = 0; s < patterns; s++) {
            double[] own = new double[points * n];
            for (int i = 0; i < points; i++) {
                System.arraycopy(root.x(), single(i, s) * n, own, i * n, n);
            }
            outlets[s] = tanks.graphs().get(s).outlet(own, feed);
            for (int k = 0; k < n; k++) {
                mean[k] += tanks.productShare(s) * outlets[s][k];
            }
        }
        double[] variance = new double[n];
        double[] error = new double[n];
        for (int k = 0; k < n; k++) {
            for (int s = 0; s < patterns; s++) {
                double offset = outlets[s][k] - mean[k];
                variance[k] += tanks.productShare(s) * (spread(covariance, s, k) + offset * offset);
            }
            for (int at = k; at < root.correction().length; at += n) {
                error[k] = Math.max(error[k], Math.abs(root.correction()[at]));
            }
        }
        return new OutletStatistics(mean, variance, error);
    }

    /** Returns the variance of one component at the outlet, given the pattern. */
    private double spread(double[] covariance, int s, int k) {
        double[] outflow = tanks.graphs().get(s).outflow();
        double sum = 0;
        for (int i = 0; i < points; i++) {
            for (int j = 0; j < points; j++) {
                sum += outflow[i] * outflow[j] * covariance[pair(i, j, s) * n * n + k * (n + 1)];
            }
        }
        return Math.max(0, sum);
    }

    private FlowGraph meanGraph() {
        double[] volume = new double[points * patterns];
        for (int at = 0; at < volume.length; at++) {
            volume[at] = tanks.meanGraph().volume()[at / patterns] * chain.share(at % patterns);
        }
        FlowGraph.Builder builder = new FlowGraph.Builder(volume);
        for (int s = 0; s < patterns; s++) {
            int pattern = s;
            for (int i = 0; i < points; i++) {
                int here = single(i, s);
                transport(builder, s, i, here, volume[here], from -> single(from, pattern));
                builder.flow(
                        here,
                        FlowGraph.OUTSIDE,
                        tanks.productShare(s) * tanks.graphs().get(s).outflow()[i]);
                for (int v = 0; v < patterns; v++) {
                    builder.flow(single(i, v), here, chain.arrivalRate(v, s) * volume[here]);
                }
            }
        }
        return builder.build();
    }

    private double[] covariance(double[] mean) {
        double[] ones = new double[points * points * patterns];
        Arrays.fill(ones, 1);
        FlowGraph.Builder builder = new FlowGraph.Builder(ones);
        double[] source = new double[ones.length * n * n];
        for (int here = 0; here < ones.length; here++) {
            int s = here % patterns;
            int j = here / patterns % points;
            int i = here / patterns / points;
            transport(builder, s, i, here, 1, from -> pair(from, j, s));
            transport(builder, s, j, here, 1, from -> pair(i, from, s));
            for (int v = 0; v < patterns; v++) {
                builder.flow(pair(i, j, v), here, chain.arrivalRate(v, s));
                for (int kl = 0; kl < n * n; kl++) {
                    double first = mean[single(i, v) * n + kl / n] - mean[single(i, s) * n + kl / n];
                    double second = mean[single(j, v) * n + kl % n] - mean[single(j, s) * n + kl % n];
                    source[here * n * n + kl] += chain.arrivalRate(v, s) * first * second;
                }
            }
        }
        double[] scale = new double[n * n];
        Arrays.setAll(scale, kl -> rates.layout().scale(kl / n) * rates.layout().scale(kl % n));
        GraphSolver solver = GraphSolver.of(builder.build(), scale, GraphSolver.FULL_ACCURACY);
        if (!solver.factor(pairBlocks(ones.length))) {
            throw new ReactorException("the outlet's variance has no finite value");
        }
        solver.solve(source);
        return source;
    }

    /** Returns −(K ⊗ I + I ⊗ K) for each pair, where K = ∂r/∂c. */
    private double[] pairBlocks(int pairs) {
        double[] k = new double[n * n];
        rates.jacobian(rates.layout().scales(), k, n);
        int side = n * n;
        double[] blocks = new double[pairs * side * side];
        for (int row = 0; row < pairs * side; row++) {
            int first = row % side / n;
            int second = row % n;
            for (int m = 0; m < n; m++) {
                blocks[row * side + m * n + second] -= k[first * n + m];
                blocks[row * side + first * n + m] -= k[second * n + m];
            }
        }
        return blocks;
    }

    /** Adds what flows into tank i in pattern s, as flows into a point of a larger network that has this volume. */
    private void transport(FlowGraph.Builder builder, int s, int i, int point, double volume, IntUnaryOperator source) {
        FlowGraph graph = tanks.graphs().get(s);
        builder.flow(FlowGraph.OUTSIDE, point, graph.inflow()[i] * volume);
        for (int p = graph.rowStart()[i]; p < graph.rowStart()[i + 1]; p++) {
            builder.flow(source.applyAsInt(graph.column()[p]), point, graph.entry()[p] * volume);
        }
    }

    private int single(int i, int s) {
        return i * patterns + s;
    }

    private int pair(int i, int j, int s) {
        return (i * points + j) * patterns + s;
    }
}
