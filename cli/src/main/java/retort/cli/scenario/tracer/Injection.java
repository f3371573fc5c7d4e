package retort.cli.scenario.tracer;

import java.util.List;
import java.util.Locale;
import retort.cli.input.Decimals;
import retort.cli.input.Node;
import retort.cli.input.Suggestions;
import retort.cli.input.table.Stamp;
import retort.cli.input.units.Dimension;
import retort.cli.input.units.Quantity;
import retort.cli.input.units.Units;

/** Finds the moment that {@code injectedAt} means. */
final class Injection {
    private Injection() {}

    /**
     * That moment on the readings' own axis.
     *
     * @param scale the scenario's time for each unit of the readings' own
     */
    static double time(Node given, Readings readings, double scale, Units units) {
        if (given.is(Node.Type.NUMBER) || !Double.isNaN(Decimals.parse(given.text()))) {
            return Quantity.of(given).value() / scale;
        }
        String text = given.text();
        TimeAxis axis = readings.axis();
        Stamp stamp = Stamp.of(text);
        if (stamp != null) {
            return onClock(given, stamp, axis);
        }
        int end = Decimals.end(text, 0);
        TimeUnit unit = end > 0 ? TimeUnit.named(text.substring(end)) : null;
        if (unit == null) {
            return ofNote(given, readings.notes());
        }
        TimeUnit own = axis.unit();
        return own != null
                ? Quantity.of(given).value() * unit.seconds / own.seconds
                : units.convert(given, Dimension.TIME) / scale;
    }

    private static double onClock(Node given, Stamp stamp, TimeAxis axis) {
        double[] time = axis.values();
        double length = time[time.length - 1] - time[0];
        if (!axis.isClock()) {
            if (axis.unit() != TimeUnit.DAY) {
                throw given.error("is a clock time, but the record's times are numbers; give a number, or"
                        + " \"timeUnit\": \"day\" if they are a spreadsheet's day fractions");
            }
            return time[0] + nearest(stamp.seconds() / ClockTimes.DAY - time[0], length, 1);
        }
        if (stamp.isDated() && axis.clockStart() > 100 * ClockTimes.DAY) {
            double byDay = stamp.dayFirst() * ClockTimes.DAY + stamp.seconds() - axis.clockStart();
            double byMonth = stamp.monthFirst() * ClockTimes.DAY + stamp.seconds() - axis.clockStart();
            return Double.isNaN(byDay) || Math.abs(byMonth) < Math.abs(byDay) ? byMonth : byDay;
        }
        double ofDay = nearest(stamp.seconds() - axis.clockStart(), length, ClockTimes.DAY);
        double ofStopwatch = stamp.seconds() / 60 - axis.clockStart();
        boolean stopwatch = stamp.clock() == Stamp.Clock.TWO_FIELDS && ofDay > length && Math.abs(ofStopwatch) < length;
        return stopwatch ? ofStopwatch : ofDay;
    }

    /** The first moment with this time of day in the record, or the last before it if none lies in it. */
    private static double nearest(double sinceStart, double length, double day) {
        double next = sinceStart - day * Math.floor(sinceStart / day);
        return next < length || next < day / 2 ? next : next - day;
    }

    private static double ofNote(Node given, List<Readings.Note> notes) {
        String wanted = fold(given.text());
        List<Readings.Note> found =
                notes.stream().filter(note -> fold(note.text()).equals(wanted)).toList();
        if (found.isEmpty()) {
            found = notes.stream()
                    .filter(note -> fold(note.text()).contains(wanted))
                    .toList();
        }
        if (found.size() == 1) {
            return found.get(0).time();
        }
        if (!found.isEmpty()) {
            throw given.error(given.describe() + " is ambiguous: the notes on lines "
                    + found.get(0).line() + " and " + found.get(1).line()
                    + " both say it. Give more of the note's words, or a time");
        }
        List<String> texts = notes.stream().map(Readings.Note::text).distinct().toList();
        throw given.error(given.describe() + " is neither a time nor a note among the readings"
                + (texts.isEmpty() ? ", which have no notes" : Suggestions.hint(given.text(), texts)));
    }

    private static String fold(String text) {
        return text.strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT);
    }
}
