package retort.cli.scenario.tracer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import retort.cli.input.InputException;
import retort.cli.input.table.Stamp;
import retort.cli.input.table.TableFile;

/** Gathers a column of clock times and dates, and settles from all of them what one alone leaves open. */
final class ClockTimes {
    static final double DAY = 86_400;
    private static final double HOUR = 3600;

    private final TableFile table;
    private final int column;
    private final double[] seconds;

    /** Days since 1970, which a float holds exactly. */
    private final float[] dayFirst;

    private final float[] monthFirst;
    private final BitSet twoFields = new BitSet();
    private int count;
    private int dated;

    ClockTimes(TableFile table, int column) {
        this.table = table;
        this.column = column;
        seconds = new double[table.rowCount()];
        dayFirst = new float[table.rowCount()];
        monthFirst = new float[table.rowCount()];
    }

    void add(Stamp stamp) {
        seconds[count] = stamp.seconds();
        dayFirst[count] = (float) stamp.dayFirst();
        monthFirst[count] = (float) stamp.monthFirst();
        twoFields.set(count++, stamp.clock() == Stamp.Clock.TWO_FIELDS);
        dated += stamp.isDated() ? 1 : 0;
    }

    /** @param given the scenario's {@code timeUnit}, which names the last part of 12:30 */
    TimeAxis axis(@Nullable TimeUnit given, List<String> warnings) {
        double[] time = Arrays.copyOf(seconds, count);
        boolean stopwatch = dated == 0 && !twoFields.isEmpty() && isStopwatch(given, warnings);
        if (stopwatch) {
            twoFields.stream().forEach(i -> time[i] /= 60);
        }
        if (dated == count) {
            float[] days = days();
            Arrays.setAll(time, i -> time[i] + DAY * days[i]);
        } else {
            unwrap(time, stopwatch && twoFields.cardinality() == count ? HOUR : DAY);
        }
        double start = Math.min(time[0], time[count - 1]);
        // Dated stamps count from 1970, where a double's last digits are microseconds.
        Arrays.setAll(time, i -> Math.rint((time[i] - start) * 1e6) / 1e6);
        return new TimeAxis(time, TimeUnit.SECOND, start);
    }

    /**
     * A step back by more than half of the clock's period is midnight, and a smaller one a slip for the reader to refuse.
     * In a file that has its newest row first, it is a step forward.
     */
    private static void unwrap(double[] time, double period) {
        int balance = 0;
        for (int i = 1; i < time.length; i++) {
            balance += Double.compare(time[i], time[i - 1]);
        }
        int direction = balance < 0 ? -1 : 1;
        double passed = 0;
        for (int i = 1; i < time.length; i++) {
            passed += direction * (time[i] + passed - time[i - 1]) < -period / 2 ? direction * period : 0;
            time[i] += passed;
        }
    }

    /** Whether times such as 12:30 are minutes and seconds. */
    private boolean isStopwatch(@Nullable TimeUnit given, List<String> warnings) {
        String heading = table.heading(column).text().toLowerCase(Locale.ROOT);
        if (given == TimeUnit.SECOND || given == TimeUnit.MINUTE) {
            return given == TimeUnit.SECOND;
        }
        if (heading.matches("(?s).*\\b(hh?:mm?|mm?:ss?|min:s(ec)?|h:min)\\b.*")) {
            return !heading.matches("(?s).*\\bhh?:m.*");
        }
        if (twoFields.cardinality() < count) {
            // 59:59 before 1:00:00 is a stopwatch's, and 12:30 between 12:29:55 and 12:30:05 is not.
            int i = twoFields.nextSetBit(0);
            int neighbour = i > 0 ? i - 1 : twoFields.nextClearBit(0);
            i = i > 0 ? i : neighbour - 1;
            return Math.abs(seconds[i] / 60 - seconds[neighbour]) < Math.abs(seconds[i] - seconds[neighbour]);
        }
        String remedy = "\"timeUnit\": \"s\" reads them as minutes and seconds, and \"min\" as hours and minutes";
        if (seconds[0] < HOUR || Arrays.stream(seconds, 0, count).anyMatch(t -> t > DAY)) {
            throw new InputException(
                    table.headLocation(),
                    "the times in " + table.label(column) + " are ambiguous, having two parts; " + remedy);
        }
        warnings.add(
                table.name() + ": the times in " + table.label(column) + " are read as times of day. " + remedy + ".");
        return false;
    }

    /** If both orders of day and month give valid dates, they agree or one spreads the test over months. */
    private float[] days() {
        double byDay = span(dayFirst);
        double byMonth = span(monthFirst);
        if (Double.isInfinite(Math.min(byDay, byMonth))) {
            throw new InputException(
                    table.headLocation(),
                    "some dates in " + table.label(column) + " have the day first and some the month");
        }
        return byDay <= byMonth ? dayFirst : monthFirst;
    }

    private double span(float[] days) {
        double span = Float.isNaN(days[0]) ? Double.NaN : 0;
        for (int i = 1; i < count; i++) {
            span += Math.abs(days[i] - days[i - 1]);
        }
        return Double.isNaN(span) ? Double.POSITIVE_INFINITY : span;
    }
}
