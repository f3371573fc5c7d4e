package retort.cli.scenario.tracer;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import retort.cli.input.InputException;
import retort.cli.input.Location;
import retort.cli.input.Node;
import retort.cli.input.Suggestions;
import retort.cli.input.table.Content;
import retort.cli.input.table.TableFile;

/**
 * Which columns of a table hold what, counted from 0.
 *
 * @param clock the column of clock times that goes with a column of dates, or −1
 * @param inlet −1 if there is none
 */
record Columns(int time, int clock, int signal, int inlet) {
    private static final Pattern TIME_NAME = Pattern.compile(
            "(?i)t|t[ _/,].*|.*(\\b|_)(time|timestamp|datetime|elapsed|zeit|temps|tiempo|tijd)(\\b|_).*|seconds|minutes|hours");
    private static final Pattern COUNTER_NAME =
            Pattern.compile("(?i)|#|n|no\\.?|nr\\.?|id|index|row|date|(sample|reading|record|point|scan)s?( .*)?");
    private static final Pattern SIGNAL_NAME = Pattern.compile(
            "(?i)c|ec|.*(conc|konz|cond|leitf|signal|absorb|fluor|dye|tracer|outlet|salt|rhodamine|lithium|s/cm).*");

    /** A row of times, one of readings and a title. */
    private static final int MOST_TRANSPOSED_ROWS = 3;

    /** Chooses the columns that the measured RTD does not name itself. */
    static Columns choose(TableFile table, Node node, List<String> warnings) {
        if (table.rowCount() <= MOST_TRANSPOSED_ROWS && table.width() > 2 * MOST_TRANSPOSED_ROWS) {
            throw new InputException(
                    Location.of(table.name()),
                    "has too few rows. If the readings run along its rows, transpose it, so that each has a row");
        }
        int inlet = named(table, TracerFields.INLET_COLUMN.find(node));
        int signal = named(table, TracerFields.SIGNAL_COLUMN.find(node));
        int time = named(table, TracerFields.TIME_COLUMN.find(node));
        boolean isUsual = time <= 0;
        if (time < 0) {
            time = defaultTime(table, signal);
            isUsual = time == 0;
        }
        int clock = table.content(time) == Content.STAMP && table.content(time + 1) == Content.STAMP ? time + 1 : -1;
        if (signal < 0) {
            signal = defaultSignal(table, time, inlet, isUsual, warnings);
        }
        if (signal == time || signal == inlet || inlet == time) {
            throw node.error(table.label(signal == inlet ? signal : time) + " cannot serve twice: timeColumn,"
                    + " signalColumn and inletColumn must be different columns");
        }
        return new Columns(time, clock, signal, inlet);
    }

    private static int named(TableFile table, @Nullable Node name) {
        if (name == null) {
            return -1;
        }
        int column = name.is(Node.Type.NUMBER) ? (int) name.integer() - 1 : table.column(name.text());
        if (column >= 0 && column < table.width()) {
            return column;
        }
        List<String> headings = IntStream.range(0, table.width())
                .mapToObj(i -> table.heading(i).text())
                .filter(text -> !text.isEmpty())
                .toList();
        throw name.error(table.name() + " has no column " + name.describe()
                + (name.is(Node.Type.TEXT) && table.hasHeadings()
                        ? Suggestions.hint(name.text(), headings)
                        : "; its columns are numbered from 1 to " + table.width()));
    }

    private static boolean isTime(TableFile table, int column) {
        String name = table.heading(column).name();
        // T alone is as often a temperature.
        boolean named = TIME_NAME.matcher(name).matches() && !table.unit(column).matches("(°|deg ?)?[CFK]");
        return table.content(column) == Content.STAMP
                || (table.content(column) == Content.NUMBER && (named || TimeUnit.named(table.unit(column)) != null));
    }

    /** The first column, unless the headings show that it is something else. */
    private static int defaultTime(TableFile table, int signal) {
        int first = values(table).filter(i -> i != signal).findFirst().orElseThrow(() -> tooFew(table));
        int next = first + 1;
        // A spreadsheet's serial dates beside clock times, which are enough without them.
        boolean isDate =
                table.content(first) == Content.NUMBER && table.content(next) == Content.STAMP && !isTime(table, first);
        return isDate
                ? next
                : values(table)
                        .filter(i -> i != signal && isTime(table, i))
                        .findFirst()
                        .orElse(first);
    }

    private static int defaultSignal(TableFile table, int time, int inlet, boolean isUsual, List<String> warnings) {
        int[] numeric = values(table)
                .filter(i -> i != time && i != inlet && table.content(i) == Content.NUMBER)
                .filter(i -> !isCounter(table.heading(i).name(), i < time))
                .toArray();
        int[] candidates = IntStream.of(numeric).filter(i -> !isTime(table, i)).toArray();
        if (candidates.length == 0) {
            candidates = numeric;
        }
        if (candidates.length == 0) {
            throw tooFew(table);
        }
        int[] likely = IntStream.of(candidates)
                .filter(i -> SIGNAL_NAME.matcher(table.heading(i).name()).matches())
                .toArray();
        if (isUsual || candidates.length == 1) {
            if (likely.length > 0 && likely[0] != candidates[0]) {
                warnings.add(table.name() + ": the signal is read from " + table.label(candidates[0]) + ", but "
                        + table.label(likely[0]) + " sounds more like a tracer. \"signalColumn\" chooses.");
            }
            return candidates[0];
        }
        if (likely.length == 1) {
            return likely[0];
        }
        List<String> labels =
                IntStream.of(candidates).limit(8).mapToObj(table::label).toList();
        throw new InputException(
                table.headLocation(),
                "the signal could be " + String.join(" or ", labels) + "; say which with \"signalColumn\"");
    }

    /** After the times comes the signal, which may be called "reading" or "sample", or have no heading. */
    private static boolean isCounter(String heading, boolean isBeforeTime) {
        return isBeforeTime ? COUNTER_NAME.matcher(heading).matches() : heading.equalsIgnoreCase("record");
    }

    private static IntStream values(TableFile table) {
        return IntStream.range(0, table.width()).filter(i -> table.content(i).isValue());
    }

    private static InputException tooFew(TableFile table) {
        long found = values(table).count();
        String cause = found == 0 ? "no column holds numbers" : "there is no column of numbers for the readings";
        if (found == 1 && table.content(0) == Content.TEXT) {
            cause = table.label(0) + " holds neither numbers nor times written as 13:05:20 or 2024-03-14 13:05:20";
        }
        return new InputException(
                table.headLocation(),
                "a tracer record needs a column of times and a column of readings, but " + cause + ". It was read as "
                        + table.format());
    }

    boolean uses(int column) {
        return column == time || column == clock || column == signal || column == inlet;
    }
}
