package retort.mixing.collision;

import java.util.Arrays;
import java.util.SplittableRandom;
import retort.mixing.vessel.Chemistry;

/**
 * The states of a population. An element reacts only when it is needed, from the time it was last touched.
 *
 * <p>Collisions of different elements do not depend on each other, so many are under way at once in {@link Lanes}. One
 * that needs a busy element waits its turn, which makes the result that of taking them one by one.
 */
final class Elements implements Lanes.Owner {
    private static final int MOST_WAITING = 48;

    /** Values of {@link #partner} other than an element. */
    private static final int FREE = -1;

    private static final int ALONE = -2;
    private static final int READY = -3;

    private final int size;

    /** An element's state, and then the life expectation at which it holds. */
    private final int stride;

    private final double[] states;
    private final Lanes lanes;

    /** Whom a reacting element is to meet. */
    private final int[] partner;

    /** The last pass over the waiting collisions in which one of them claimed this element. */
    private final int[] claimedIn;

    private final int[] waitingFirst = new int[MOST_WAITING];
    private final int[] waitingSecond = new int[MOST_WAITING];
    private final double[] waitingLife = new double[MOST_WAITING];
    private int waiting;
    private int pass;
    private int count;

    Elements(Chemistry chemistry, int capacity, double tolerance) {
        size = chemistry.size();
        stride = size + 1;
        states = new double[Math.multiplyExact(capacity, stride)];
        partner = new int[capacity];
        claimedIn = new int[capacity];
        lanes = new Lanes(chemistry, tolerance, states, stride, this);
    }

    void clear() {
        Arrays.fill(partner, FREE);
        Arrays.fill(claimedIn, 0);
        lanes.clear();
        waiting = 0;
        pass = 1;
        count = 0;
    }

    int count() {
        return count;
    }

    void add(double[] state, double life) {
        System.arraycopy(state, 0, states, count * stride, size);
        states[count++ * stride + size] = life;
    }

    /** Two elements meet at a life expectation below that of any collision so far, and leave with their mean. */
    void collide(int first, int second, double life) {
        while (lanes.room() < 2 || waiting == MOST_WAITING) {
            advance();
        }
        startOrWait(first, second, life);
    }

    private void startOrWait(int first, int second, double life) {
        if (isFree(first) && isFree(second) && lanes.room() >= 2) {
            start(first, second, life);
            start(second, first, life);
        } else {
            claimedIn[first] = pass;
            claimedIn[second] = pass;
            waitingFirst[waiting] = first;
            waitingSecond[waiting] = second;
            waitingLife[waiting++] = life;
        }
    }

    private boolean isFree(int element) {
        return partner[element] == FREE && claimedIn[element] != pass;
    }

    private void start(int element, int toMeet, double life) {
        partner[element] = toMeet;
        lanes.add(element, states[element * stride + size] - life);
        states[element * stride + size] = life;
    }

    private void advance() {
        lanes.step();
        pass++;
        int waited = waiting;
        waiting = 0;
        for (int w = 0; w < waited; w++) {
            startOrWait(waitingFirst[w], waitingSecond[w], waitingLife[w]);
        }
    }

    @Override
    public void finished(int element) {
        int other = partner[element];
        if (other == ALONE) {
            partner[element] = FREE;
        } else if (partner[other] != READY) {
            partner[element] = READY;
        } else {
            for (int i = 0; i < size; i++) {
                double mean = 0.5 * (states[element * stride + i] + states[other * stride + i]);
                states[element * stride + i] = mean;
                states[other * stride + i] = mean;
            }
            partner[element] = FREE;
            partner[other] = FREE;
        }
    }

    private void drain() {
        while (waiting > 0 || !lanes.isEmpty()) {
            advance();
        }
    }

    /** Keeps one of each two neighbours, at random. */
    void keepHalf(SplittableRandom random) {
        drain();
        count /= 2;
        for (int kept = 0; kept < count; kept++) {
            System.arraycopy(states, (2 * kept + random.nextInt(2)) * stride, states, kept * stride, stride);
        }
    }

    /** Lets a random sample of the elements react until they leave, and returns its mean state. */
    double[] meanAtExit(int sampled, SplittableRandom random) {
        drain();
        int taken = 0;
        for (int element = 0; taken < sampled; element++) {
            if (sampled == count || random.nextInt(count - element) < sampled - taken) {
                System.arraycopy(states, element * stride, states, taken * stride, stride);
                while (lanes.room() == 0) {
                    advance();
                }
                start(taken++, ALONE, 0);
            }
        }
        drain();
        double[] mean = new double[size];
        for (int element = 0; element < sampled; element++) {
            for (int i = 0; i < size; i++) {
                mean[i] += states[element * stride + i];
            }
        }
        for (int i = 0; i < size; i++) {
            mean[i] /= sampled;
        }
        return mean;
    }
}
