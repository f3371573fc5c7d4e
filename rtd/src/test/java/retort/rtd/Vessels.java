package retort.rtd;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import retort.rtd.Compartments.Flow;
import retort.rtd.Compartments.Tank;

/** Short ways to write the distributions that the tests use. */
final class Vessels {
    static final Measured LEVENSPIEL =
            Measured.ofPulse(new double[] {0, 5, 10, 15, 20, 25, 30, 35}, new double[] {0, 3, 5, 5, 4, 2, 1, 0});

    private Vessels() {}

    static Rtd series(Rtd... parts) {
        return new Series(List.of(parts));
    }

    static Rtd split(double fraction, Rtd first, Rtd second) {
        return new Parallel(List.of(new Parallel.Branch(fraction, first), new Parallel.Branch(1 - fraction, second)));
    }

    static Rtd tank(double tau) {
        return new StirredTank(tau);
    }

    static Rtd tanks(double n, double tau) {
        return new TanksInSeries(n, tau);
    }

    /** Tanks in a row with a feed of 1, and the same back-flow between all neighbours. */
    static Compartments row(double backFlow, double... volumes) {
        List<Tank> tanks = new ArrayList<>();
        List<Flow> flows = new ArrayList<>(List.of(new Flow("inlet", "t0", 1)));
        for (int i = 0; i < volumes.length; i++) {
            tanks.add(new Tank("t" + i, volumes[i]));
            if (i > 0) {
                flows.add(new Flow("t" + (i - 1), "t" + i, 1 + backFlow));
                flows.add(new Flow("t" + i, "t" + (i - 1), backFlow));
            }
        }
        flows.add(new Flow("t" + (volumes.length - 1), "outlet", 1));
        return new Compartments(tanks, flows);
    }

    /** Any member, nested to this depth, with each parameter spread over this many decades either side of 1. */
    static Rtd random(Random random, int depth, double decades) {
        double tau = spread(random, decades);
        double shape = spread(random, decades);
        return switch (depth > 0 && random.nextInt(4) > 0 ? 9 + random.nextInt(3) : random.nextInt(9)) {
            case 0 -> new PlugFlow(random.nextBoolean() ? 0 : tau);
            case 1 -> tank(tau);
            case 2 -> tanks(3 * shape, tau);
            case 3 -> new Recycle(0.3 * random.nextDouble(), tau);
            case 4 -> new ClosedDispersion(10 * shape, tau);
            case 5 -> new OpenDispersion(10 * shape, tau);
            case 6 -> new Laminar(tau);
            case 7 -> row(shape, tau, spread(random, decades), spread(random, decades));
            case 8 -> LEVENSPIEL;
            case 9 ->
                split(random.nextDouble(), random(random, depth - 1, decades), random(random, depth - 1, decades));
            default -> series(random(random, depth - 1, decades), random(random, depth - 1, decades));
        };
    }

    private static double spread(Random random, double decades) {
        return Math.pow(10, decades * (2 * random.nextDouble() - 1));
    }
}
