package retort.cli.scenario.tracer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import retort.cli.input.InputException;
import retort.cli.input.table.Row;
import retort.cli.input.table.TableFile;

/** The readings of a file as they are gathered, and then put in order of time. */
final class Rows {
    /** What loggers write in place of a reading, ascending. */
    private static final double[] CODES = {
        -999_999, -99_999, -9999.99, -9999.9, -9999, -7999, -6999, -999.99, -999.9, -999, 6999, 7999, 9999, 9999.9,
        9999.99, 99_999, 999_999
    };

    /** Such a number is a code only if it lies outside the other readings by this many times their range. */
    private static final double FAR_OUTSIDE = 2;

    private final int[] line;
    private double[] time;
    private final double[] signal;
    private final double[] inlet;
    private int size;

    Rows(int capacity, boolean hasInlet) {
        line = new int[capacity];
        time = new double[capacity];
        signal = new double[capacity];
        inlet = new double[hasInlet ? capacity : 0];
    }

    void add(int atLine, double atTime, double outletReading, double inletReading) {
        line[size] = atLine;
        time[size] = atTime;
        signal[size] = outletReading;
        if (inlet.length > 0) {
            inlet[size] = inletReading;
        }
        size++;
    }

    int size() {
        return size;
    }

    /** Drops a last row that is a spreadsheet's sum of the others, and returns its line for a warning. */
    Lines dropTotal() {
        Lines dropped = new Lines();
        if (size > 4 && isSumOfTheRest(time) && isSumOfTheRest(signal)) {
            dropped.add(line[--size]);
        }
        return dropped;
    }

    /** Empties the readings that are a logger's code for none, such as −9999, and returns their lines for a warning. */
    Lines dropCodes() {
        Lines dropped = new Lines();
        dropCodes(signal, dropped);
        dropCodes(inlet, dropped);
        return dropped;
    }

    private void dropCodes(double[] readings, Lines dropped) {
        int count = Math.min(size, readings.length);
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            if (!Double.isNaN(readings[i]) && !mayBeCode(readings[i])) {
                least = Math.min(least, readings[i]);
                most = Math.max(most, readings[i]);
            }
        }
        double margin = FAR_OUTSIDE * (most - least);
        for (int i = 0; i < count && margin > 0; i++) {
            if (readings[i] < least - margin || readings[i] > most + margin) {
                readings[i] = Double.NaN;
                dropped.add(line[i]);
            }
        }
    }

    private static boolean mayBeCode(double reading) {
        return Arrays.binarySearch(CODES, reading) >= 0;
    }

    private boolean isSumOfTheRest(double[] values) {
        double sum = Arrays.stream(values, 0, size - 1).filter(Double::isFinite).sum();
        return sum != 0 && Math.abs(values[size - 1] / sum - 1) < 1e-6;
    }

    double[] times() {
        return Arrays.copyOf(time, size);
    }

    double[] signal() {
        return Arrays.copyOf(signal, size);
    }

    double[] inlet() {
        return Arrays.copyOf(inlet, Math.min(inlet.length, size));
    }

    /**
     * Turns a file round that has its newest row first, averages readings that share a time, drops rows without
     * one, and refuses any other disorder.
     *
     * @param resolved each row's time, now that clock times are numbers
     */
    void order(double[] resolved, TableFile table, int timeColumn, List<String> warnings) {
        time = resolved;
        int falls = 0;
        int rises = 0;
        for (int i = 1; i < size; i++) {
            falls += time[i] < time[i - 1] ? 1 : 0;
            rises += time[i] > time[i - 1] ? 1 : 0;
        }
        for (int i = 1; i < size && rises > 0; i++) {
            if (time[i] < time[i - 1]) {
                throw disorder(table, timeColumn, line[i - 1], line[i]);
            }
        }
        if (falls > 0) {
            reverse(time);
            reverse(signal);
            reverse(inlet);
        }
        averageTies(falls > 0).report(warnings, table.name(), "the same time as the row before", "averaged with it");
    }

    private void reverse(double[] values) {
        for (int i = 0, j = Math.min(size, values.length) - 1; i < j; i++, j--) {
            double first = values[i];
            values[i] = values[j];
            values[j] = first;
        }
    }

    private Lines averageTies(boolean reversed) {
        Lines ties = new Lines();
        int kept = 0;
        for (int from = 0, to = 1; from < size; from = to++) {
            while (to < size && time[to] == time[from]) {
                if (!Double.isNaN(signal[to]) && !Double.isNaN(signal[to - 1])) {
                    ties.add(line[reversed ? size - to : to]);
                }
                to++;
            }
            time[kept] = time[from];
            signal[kept] = mean(signal, from, to);
            if (inlet.length > 0) {
                inlet[kept] = mean(inlet, from, to);
            }
            kept += Double.isNaN(signal[kept]) ? 0 : 1;
        }
        size = kept;
        return ties;
    }

    private static double mean(double[] values, int from, int to) {
        return to == from + 1
                ? values[from]
                : Arrays.stream(values, from, to)
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN);
    }

    /** Reads the file again for the two rows, which is cheaper than keeping every row's text. */
    private static InputException disorder(TableFile table, int column, int earlierLine, int laterLine) {
        List<Row> pair = new ArrayList<>();
        table.forEach(row -> {
            if (row.line() == earlierLine || row.line() == laterLine) {
                pair.add(row);
            }
        });
        return table.error(
                pair.get(1),
                column,
                "time must increase, but " + pair.get(1).cell(column) + " comes after "
                        + pair.get(0).cell(column) + " on line " + earlierLine
                        + ". Mend the row, or choose another \"timeColumn\" than " + table.label(column));
    }
}
