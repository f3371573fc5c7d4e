package retort.cli.output.svg;

import java.util.ArrayList;
import java.util.List;
import retort.cli.view.Axis;
import retort.cli.view.Numbers;

/** The range of an axis and its ticks. Both ends are finite, and low is below high. */
record Scale(double low, double high, boolean logarithmic) {
    /** Keeps the difference of any two ends finite. */
    private static final double HUGE = 1e307;

    private static final double TINY = 1e-300;

    /** A range narrower than this, relative to its size, is rounding noise and is drawn as a constant. */
    private static final double FLAT = 1e-9;

    /** Lets a tick stand on an end that it misses by rounding alone. */
    private static final double SLACK = 1e-6;

    /** A mark on an axis, labelled "text" or "text to the power of exponent". A minor tick has no text. */
    record Tick(double value, String text, String exponent) {
        double width() {
            return Lettering.widthOf(text) + 0.75 * Lettering.widthOf(exponent);
        }
    }

    /** The range that just holds the values, unless the axis states its own ends. */
    static Scale tight(Axis axis, List<double[]> data) {
        boolean log = axis.logarithmic();
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double[] values : data) {
            for (double value : values) {
                if (drawable(value, log)) {
                    low = Math.min(low, value);
                    high = Math.max(high, value);
                }
            }
        }
        if (low > high) {
            low = log ? 1 : 0;
            high = log ? 10 : 1;
        }
        boolean lowStated = drawable(axis.min(), log);
        boolean highStated = drawable(axis.max(), log);
        low = Math.max(log ? TINY : -HUGE, Math.min(HUGE / 100, lowStated ? axis.min() : low));
        high = Math.min(HUGE, highStated ? axis.max() : high);
        if (high - low > FLAT * Math.abs(low) + (log ? 0 : TINY)) {
            return new Scale(low, high, log);
        }
        double centre = highStated && !lowStated ? high : low;
        double margin = Math.abs(centre) < TINY ? 1 : 0.1 * Math.abs(centre);
        return new Scale(
                lowStated ? centre : log ? centre / 10 : centre - margin,
                highStated && !lowStated ? centre : log ? centre * 10 : centre + margin,
                log);
    }

    /** Moves the ends that the axis leaves free outwards, to round numbers. */
    Scale rounded(Axis axis) {
        double step = logarithmic ? 1 : step(6);
        double from = Math.floor(warp(low) / step + SLACK) * step;
        double to = Math.ceil(warp(high) / step - SLACK) * step;
        if (logarithmic && warp(high) - warp(low) < 1) {
            // Whole decades would leave most of the plot empty.
            double margin = 0.05 * (warp(high) - warp(low));
            from = Math.max(from, warp(low) - margin);
            to = Math.min(to, warp(high) + margin);
        }
        return from >= to
                ? this
                : new Scale(
                        drawable(axis.min(), logarithmic) ? low : unwarp(from),
                        drawable(axis.max(), logarithmic) ? high : unwarp(to),
                        logarithmic);
    }

    boolean shows(double value) {
        return drawable(value, logarithmic);
    }

    boolean contains(double value) {
        return shows(value) && share(value) >= -SLACK && share(value) <= 1 + SLACK;
    }

    /** How far along the axis a value lies: 0 at the low end and 1 at the high one. */
    double share(double value) {
        return (warp(value) - warp(low)) / (warp(high) - warp(low));
    }

    /** Ticks at round values, with no more than about {@code room} labels. */
    List<Tick> ticks(int room) {
        return logarithmic && high / low > 5 ? decadeTicks(room) : evenTicks(room);
    }

    private List<Tick> evenTicks(int room) {
        double step = step(room);
        double size = Math.max(Math.abs(low), Math.abs(high));
        boolean plain = step >= 1e-4 && size < 1e7;
        int places = (int) Math.max(0, -Math.floor(Math.log10(step) + SLACK));
        int digits = (int) Math.ceil(Math.log10(size / step)) + 2;
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(low / step - SLACK); i <= high / step + SLACK; i++) {
            String text = i == 0 ? "0" : plain ? Numbers.fixed(i * step, places) : Numbers.brief(i * step, digits);
            ticks.add(new Tick(i * step, text.replace('-', '−'), ""));
        }
        return ticks;
    }

    private List<Tick> decadeTicks(int room) {
        double decades = warp(high) - warp(low);
        int stride = (int) Math.max(1, roundUp(decades / (room + 2)));
        boolean plain = low > 0.9e-3 && high < 1.1e4;
        boolean labelBetween = decades < 2.4 && 3 * decades <= room + 1;
        List<Tick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(warp(low)); power <= warp(high) + SLACK; power++) {
            for (int digit = 1; digit <= (decades <= 8 ? 9 : 1); digit++) {
                double value = digit * Math.pow(10, power);
                boolean labelled = digit == 1 ? power % stride == 0 : labelBetween && (digit == 2 || digit == 5);
                if (!contains(value) || (!labelled && decades > 60)) {
                    continue;
                }
                if (!labelled || plain) {
                    ticks.add(new Tick(value, labelled ? Numbers.brief(value) : "", ""));
                } else {
                    String exponent = Integer.toString(power).replace('-', '−');
                    ticks.add(new Tick(value, digit == 1 ? "10" : digit + "×10", exponent));
                }
            }
        }
        return ticks;
    }

    private double step(int room) {
        return roundUp((high - low) / (room + 1));
    }

    /** The next number of the form 1, 2 or 5 times a power of ten. */
    private static double roundUp(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        double digit = value / power - SLACK;
        return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
    }

    private double warp(double value) {
        return logarithmic ? Math.log10(value) : value;
    }

    private double unwarp(double value) {
        return logarithmic ? Math.pow(10, value) : value;
    }

    private static boolean drawable(double value, boolean logarithmic) {
        return Double.isFinite(value) && (!logarithmic || value > 0);
    }
}
