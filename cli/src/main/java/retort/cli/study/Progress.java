package retort.cli.study;

import java.util.function.Consumer;
import java.util.function.LongSupplier;
import retort.cli.view.Numbers;

/** One line that a terminal shows while a sweep runs, and that is wiped when it ends. */
final class Progress implements AutoCloseable {
    private static final long NANOS_BETWEEN_LINES = 200_000_000;
    private static final int BAR = 24;

    private final Consumer<String> terminal;
    private final LongSupplier nanoClock;
    private final long total;
    private final long doneBefore;
    private final long start;
    private long done;
    private long lastShown;
    private int width;

    Progress(Consumer<String> terminal, LongSupplier nanoClock, long total, long doneBefore) {
        this.terminal = terminal;
        this.nanoClock = nanoClock;
        this.total = total;
        this.doneBefore = doneBefore;
        done = doneBefore;
        start = nanoClock.getAsLong();
        lastShown = start;
    }

    void advance(int points) {
        done += points;
        long now = nanoClock.getAsLong();
        if (now - lastShown >= NANOS_BETWEEN_LINES) {
            lastShown = now;
            int filled = (int) (BAR * done / total);
            long secondsLeft = Math.round((now - start) * 1e-9 * (total - done) / (done - doneBefore));
            show("[" + "#".repeat(filled) + ".".repeat(BAR - filled) + "] " + 100 * done / total + "% of "
                    + Numbers.count(total, "point") + ", " + duration(secondsLeft) + " left");
        }
    }

    @Override
    public void close() {
        if (width > 0) {
            show("");
            terminal.accept("\r");
        }
    }

    private void show(String line) {
        terminal.accept("\r" + line + " ".repeat(Math.max(0, width - line.length())));
        width = line.length();
    }

    private static String duration(long seconds) {
        long minutes = Math.round(seconds / 60.0);
        return seconds < 120 ? seconds + " s" : minutes < 120 ? minutes + " min" : Math.round(minutes / 60.0) + " h";
    }
}
