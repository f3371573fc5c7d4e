package retort.bench;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import retort.mixing.ReactorProblem;
import retort.mixing.kinetics.Reaction;
import retort.mixing.micromixing.MaximumMixedness;
import retort.mixing.micromixing.Segregated;
import retort.mixing.micromixing.TwoEnvironment;
import retort.mixing.ode.Integrator;
import retort.mixing.vessel.BatchEquations;
import retort.mixing.vessel.Chemistry;
import retort.mixing.vessel.Vessel;
import retort.rtd.TanksInSeries;

/** The inner loops of a sweep over RTDs, and one whole point of it. With {@code -prof gc}, it shows what they allocate. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class MixingKernels {
    private final ReactorProblem problem = ReactorProblem.of(
                    List.of(Reaction.of("A -> B", 10), Reaction.of("B -> C", 1), Reaction.of("2 A -> D", 2.9)),
                    Map.of("A", 1.0),
                    new TanksInSeries(4.5, 0.2))
            .withTolerance(1e-6);
    private final Chemistry chemistry = Vessel.of(problem).chemistry();
    private final Integrator integrator = new Integrator(new BatchEquations(chemistry, 1e-9));
    private final double[] feed = chemistry.feed();
    private final double[] state = chemistry.feed();

    /** One evaluation of the net rates. */
    @Benchmark
    public double rates() {
        chemistry.rates().rates(feed, state);
        return state[0];
    }

    /** A batch that stays explicit. */
    @Benchmark
    public double explicitBatch() {
        return batch(1);
    }

    /** A batch so long that it turns implicit. */
    @Benchmark
    public double stiffBatch() {
        return batch(1e6);
    }

    /** The three models of one point, tables and J included. */
    @Benchmark
    public double point() {
        ReactorProblem next = problem.withRtd(new TanksInSeries(4.5, 0.2));
        return new Segregated().solve(next).error()
                + new MaximumMixedness().solve(next).error()
                + new TwoEnvironment(5).solve(next).error();
    }

    private double batch(double time) {
        System.arraycopy(feed, 0, state, 0, feed.length);
        integrator.reset();
        integrator.advance(0, time, state);
        return state[0];
    }
}
