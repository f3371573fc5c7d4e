package retort.bench;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import retort.mixing.Feed;
import retort.mixing.ReactorProblem;
import retort.mixing.collision.Ensemble;
import retort.mixing.kinetics.Reaction;
import retort.mixing.vessel.Vessel;
import retort.rtd.StirredTank;

/** Runs the job of bench/coalescence/coalescence.c on one thread and on two in turn, and prints the same columns. */
public final class CoalescenceSpeed {
    private static final int WARM_UPS = 2;

    private CoalescenceSpeed() {}

    /** Takes the particles, the frequency and the number of rounds. */
    public static void main(String[] arguments) {
        ReactorProblem problem = ReactorProblem.of(
                List.of(Reaction.of("A + B -> R", 10), Reaction.of("R + B -> S", 2)),
                List.of(new Feed(0.5, Map.of("A", 2.0)), new Feed(0.5, Map.of("B", 2.0))),
                new StirredTank(1));
        int product = problem.species().indexOf("S");
        for (int round = -WARM_UPS; round < Integer.parseInt(arguments[2]); round++) {
            for (int threads = 1; threads <= (round < 0 ? 1 : 2); threads++) {
                long start = System.nanoTime();
                Ensemble ensemble = new Ensemble(
                        Vessel.of(problem),
                        Double.parseDouble(arguments[1]),
                        Long.parseLong(arguments[0]),
                        new SplittableRandom(1));
                ensemble.run(threads);
                double seconds = (System.nanoTime() - start) / 1e9;
                if (round >= 0) {
                    System.out.println(ensemble.collisions() + " " + seconds + " " + ensemble.mean()[product] + " "
                            + ensemble.standardError()[product]);
                }
            }
        }
    }
}
