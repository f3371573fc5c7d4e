package retort.mixing.vessel;

import java.util.ArrayList;
import java.util.List;
import retort.mixing.ode.IntegrationException;
import retort.mixing.ode.Integrator;

/**
 * The other start for a vessel: the blended feed after it has all but finished reacting. Not quite finished, since the
 * heat or the catalyst that would keep a vessel ignited may be gone by then.
 */
final class ReactedFluid {
    /** The share of the whole change that may be left to come. */
    private static final double UNFINISHED = 1e-3;

    /** It is only a start, so an oscillation or a slow creep is not followed for long. */
    private static final int MAX_STEPS = 3000;

    private static final int MAX_SAMPLES = 60;

    private final Chemistry chemistry;
    private final Integrator integrator;
    private final double firstTime;

    /** The feed, and then the batch at the first time and at each doubling of it. */
    private final List<double[]> samples = new ArrayList<>();

    private boolean ended;

    ReactedFluid(Chemistry chemistry) {
        this.chemistry = chemistry;
        integrator = new Integrator(new BatchEquations(chemistry, 1e-6));
        samples.add(chemistry.feed());
        double pace = chemistry.feedPace();
        ended = pace == 0;
        firstTime = ended ? 1 : 1 / pace;
    }

    /** Returns the state, for a vessel in which a pause shorter than {@code patience} is not the end. */
    double[] state(double patience) {
        int last = 0;
        while (hasSample(last + 1)) {
            last++;
            if (timeOf(last) >= patience && isNearlyFinal(last - 1, last)) {
                break;
            }
        }
        int first = 0;
        while (first < last && !isNearlyFinal(first, last)) {
            first++;
        }
        return samples.get(first).clone();
    }

    private double timeOf(int sample) {
        return sample == 0 ? 0 : Math.scalb(firstTime, sample - 1);
    }

    private boolean isNearlyFinal(int sample, int last) {
        return distance(sample, last) <= UNFINISHED * distance(0, last);
    }

    private double distance(int from, int to) {
        double[] feed = samples.get(0);
        double[] start = samples.get(from);
        double[] end = samples.get(to);
        double greatest = 0;
        for (int i = 0; i < feed.length; i++) {
            if (feed[i] > 0) {
                greatest = Math.max(greatest, Math.abs(end[i] - start[i]) / Math.max(feed[i], end[i]));
            }
        }
        return greatest;
    }

    private boolean hasSample(int sample) {
        if (sample == samples.size() && !ended) {
            double[] state = samples.get(sample - 1).clone();
            try {
                integrator.advance(timeOf(sample - 1), timeOf(sample), state);
                samples.add(state);
                ended = sample == MAX_SAMPLES || integrator.attempts() > MAX_STEPS;
            } catch (IntegrationException e) {
                ended = true;
            }
        }
        return sample < samples.size();
    }
}
