package retort.mixing.collision;

import java.util.SplittableRandom;
import retort.mixing.curve.Curve;
import retort.mixing.vessel.Chemistry;

/**
 * Draws the history of one population: who joins when, and who meets whom. Its storage serves one thread.
 *
 * <p>Residence times and feeds are stratified. In the RTD's tail, where elements of full weight would be too few to
 * behave like a fluid, they are lighter and more, and are thinned at random as the population grows.
 */
final class Realization {
    private final Plan plan;
    private final Curve washout;
    private final double frequency;
    private final double[][] feeds;

    /** Each feed's share of the flow that the feeds before it leave. */
    private final double[] shareOfRest;

    private final double[] credit;
    private final Elements elements;
    private double life;
    private double hazardToCollision;
    private long collisions;

    Realization(Plan plan, Chemistry chemistry, Curve washout, double frequency) {
        this.plan = plan;
        this.washout = washout;
        this.frequency = frequency;
        feeds = chemistry.streamStates();
        shareOfRest = new double[feeds.length];
        double rest = 0;
        for (int k = feeds.length - 1; k >= 0; k--) {
            rest += chemistry.fraction(k);
            shareOfRest[k] = chemistry.fraction(k) / rest;
        }
        credit = new double[feeds.length];
        elements = new Elements(chemistry, plan.population(), plan.tolerance());
    }

    /** The number of collisions in all runs so far. */
    long collisions() {
        return collisions;
    }

    /**
     * Returns the mean state of the sampled exits.
     *
     * @param start the state of the elements furthest out in the tail, or an empty array if they are fresh feed
     */
    double[] run(SplittableRandom random, double[] start) {
        ResidenceTimes times = new ResidenceTimes(washout);
        elements.clear();
        life = washout.end();
        hazardToCollision = exponential(random);
        for (int k = 0; k < credit.length; k++) {
            credit[k] = random.nextDouble();
        }
        for (int halvings = plan.halvings(); halvings >= 0; halvings--) {
            double weight = Math.scalb(1.0 / plan.population(), -halvings);
            int full = halvings == 0 ? plan.population() : 2 * plan.tailPopulation();
            boolean seeded = start.length > 0 && halvings == plan.halvings();
            while (elements.count() < full) {
                collideDownTo(times.exceededBy((elements.count() + random.nextDouble()) * weight), random);
                elements.add(seeded ? start : nextFeed(), life);
            }
            if (halvings > 0) {
                elements.keepHalf(random);
            }
        }
        collideDownTo(0, random);
        return elements.meanAtExit(plan.sampled(), random);
    }

    private double[] nextFeed() {
        for (int k = 0; k < feeds.length - 1; k++) {
            credit[k] += shareOfRest[k];
            if (credit[k] >= 1) {
                credit[k]--;
                return feeds[k];
            }
        }
        return feeds[feeds.length - 1];
    }

    private void collideDownTo(double stop, SplittableRandom random) {
        int count = elements.count();
        double rate = frequency * count / 2;
        double interval = 1 / rate;
        while (rate * (life - stop) > hazardToCollision) {
            life -= hazardToCollision * interval;
            hazardToCollision = exponential(random);
            long bits = random.nextLong();
            int first = (int) (((bits >>> 32) * count) >>> 32);
            int second = (int) (((bits & 0xFFFF_FFFFL) * count) >>> 32);
            // An element may draw itself, as it may draw its like in an endless population.
            if (first != second) {
                elements.collide(first, second, life);
            }
            collisions++;
        }
        if (stop < life) {
            hazardToCollision -= rate * (life - stop);
            life = stop;
        }
    }

    private static double exponential(SplittableRandom random) {
        return -Math.log(1 - random.nextDouble());
    }
}
