package retort.mixing.collision;

import retort.mixing.curve.Curve;

/** Inverts a table of W at rising shares of the flow, each from where the last one ended. */
final class ResidenceTimes {
    /** Relative to the share: far under any standard error that can be had. */
    private static final double ACCURACY = 1e-7;

    private static final int SECANT_TRIES = 6;
    private static final int MOST_TRIES = 70;

    private final Curve washout;
    private int panel;
    private double shareAtLeft;
    private double time;
    private double share;
    private double slope;

    ResidenceTimes(Curve washout) {
        this.washout = washout;
        enter(washout.panels() - 1);
    }

    private void enter(int next) {
        panel = next;
        time = washout.edge(panel + 1);
        share = washout.value(panel, time);
        shareAtLeft = washout.value(panel, washout.edge(panel));
        slope = (share - shareAtLeft) / (time - washout.edge(panel));
    }

    /** The least t with W(t) ≤ w, for a w no less than the last. */
    double exceededBy(double w) {
        while (shareAtLeft <= w) {
            if (panel == 0) {
                return 0;
            }
            enter(panel - 1);
        }
        if (share >= w) {
            return time;
        }
        double low = washout.edge(panel);
        double high = time;
        for (int tries = 0; tries < MOST_TRIES && Math.abs(share - w) > ACCURACY * w; tries++) {
            double guess = time + (w - share) / slope;
            if (tries >= SECANT_TRIES || !(guess > low && guess < high)) {
                guess = (low + high) / 2;
            }
            double value = washout.value(panel, guess);
            slope = (value - share) / (guess - time);
            time = guess;
            share = value;
            low = value > w ? guess : low;
            high = value > w ? high : guess;
        }
        return time;
    }
}
