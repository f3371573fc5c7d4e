package retort.cli.scenario.tracer;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The units that loggers give times in, under the names that headings have for them. */
enum TimeUnit {
    MICROSECOND("µs", 1e-6, "us|μs|usec|microseconds?"),
    MILLISECOND("ms", 1e-3, "ms|msec|millis|milliseconds?"),
    SECOND("s", 1, "s|secs?|seconds?|secondes?|sek|sekunden?|seg|segundos?"),
    MINUTE("min", 60, "mins?|minutes?|minuten|minutos?|mn"),
    HOUR("h", 3600, "h|hrs?|hours?|std|stunden?|heures?|horas?"),
    DAY("d", 86_400, "d|days?|tage?|jours?|d[ií]as?|day ?fractions?");

    /** As in "t/s", "time_min", "Time in hours" and "Elapsed seconds". */
    private static final Pattern WORD_BREAK = Pattern.compile("[\\s/_,.:-]+|(?<=[a-z])(?=[A-Z])");

    final String symbol;
    final double seconds;
    private final String names;

    TimeUnit(String symbol, double seconds, String names) {
        this.symbol = symbol;
        this.seconds = seconds;
        this.names = names;
    }

    static @Nullable TimeUnit named(String text) {
        String name = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .strip();
        for (TimeUnit unit : values()) {
            if (name.matches("(in )?(" + unit.names + ")\\.?")) {
                return unit;
            }
        }
        return null;
    }

    /** The unit that a heading without brackets ends in, or starts with as a whole word. */
    static @Nullable TimeUnit inName(String heading) {
        List<String> words = List.of(WORD_BREAK.split(heading.strip()));
        if (words.isEmpty()) {
            return null;
        }
        TimeUnit last = named(words.get(words.size() - 1));
        boolean timeOfDay = words.size() > 1 && words.get(words.size() - 2).equalsIgnoreCase("of");
        if (last != null && !timeOfDay) {
            return last;
        }
        return words.get(0).length() > 2 ? named(words.get(0)) : null;
    }
}
