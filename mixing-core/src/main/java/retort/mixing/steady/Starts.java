package retort.mixing.steady;

import java.util.List;
import java.util.SplittableRandom;
import retort.mixing.rates.RateSystem;
import retort.mixing.rates.StateLayout;

/** Compositions that the reactions could make of an inlet, spread widely, from which to look for steady states. */
final class Starts {
    private final StateLayout layout;
    private final double[][] directions;
    private final double[] inlet;

    /** The seed is fixed, so that a search always gives the same answer. */
    private final SplittableRandom random = new SplittableRandom(1);

    Starts(RateSystem rates, double[] inlet) {
        layout = rates.layout();
        directions = rates.directions();
        this.inlet = inlet;
    }

    /** Returns the inlet after each reaction in turn has run this share of the way to its end. */
    double[] reacted(double share) {
        double[] state = inlet.clone();
        for (double[] direction : directions) {
            run(state, direction, share);
        }
        return warmed(state, 1);
    }

    /** Returns the inlet after each reaction has run some way. Half of the extents lie very near an end. */
    double[] next() {
        double[] state = inlet.clone();
        int first = random.nextInt(Math.max(1, directions.length));
        for (int n = 0; n < 2 * directions.length; n++) {
            double nearEnd = Math.pow(10, -5 * random.nextDouble());
            double share = switch (random.nextInt(4)) {
                case 0 -> nearEnd;
                case 1 -> 1 - nearEnd;
                default -> random.nextDouble();
            };
            if (n < directions.length || random.nextInt(3) == 0) {
                run(state, directions[(first + n) % directions.length], share);
            }
        }
        // A cooled vessel keeps only part of the heat.
        return warmed(state, random.nextBoolean() ? 1 : random.nextDouble());
    }

    /**
     * Returns a start for several points, in which runs of neighbours take their states from known steady states or
     * afresh. Loosely coupled tanks can each be lit or not, whatever the others are.
     */
    double[] patchwork(List<Root> known) {
        int n = layout.size();
        double[] x = new double[known.get(0).x().length];
        int points = x.length / n;
        double[] source = {};
        for (int point = 0; point < points; point++) {
            if (point == 0 || random.nextInt(points) < 3) {
                source = random.nextInt(3) == 0
                        ? next()
                        : known.get(random.nextInt(known.size())).x();
            }
            System.arraycopy(source, point * n % source.length, x, point * n, n);
        }
        return x;
    }

    private void run(double[] state, double[] direction, double share) {
        double most = Double.POSITIVE_INFINITY;
        double scale = 0;
        for (int i = 0; i < layout.species().size(); i++) {
            most = direction[i] < 0 ? Math.min(most, state[i] / -direction[i]) : most;
            scale = Math.max(scale, layout.scale(i));
        }
        double extent = share * (Double.isInfinite(most) ? scale : most);
        for (int i = 0; i < direction.length; i++) {
            state[i] += extent * direction[i];
        }
    }

    private double[] warmed(double[] state, double kept) {
        int t = layout.temperatureIndex();
        if (t >= 0) {
            state[t] = Math.max(inlet[t] / 2, inlet[t] + kept * (state[t] - inlet[t]));
        }
        return state;
    }
}
