package retort.cli.input.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import retort.cli.input.Decimals;

/**
 * A cell that is a clock time, a date, or both. What one cell cannot settle is left open for its column to settle.
 *
 * @param dayFirst the date in days since 1970 if 01/02/2024 is in February; NaN if there is none that way
 * @param monthFirst the same if it is in January
 * @param seconds since midnight, in UTC if a zone is given; two fields alone are taken as hours and minutes
 */
public record Stamp(double dayFirst, double monthFirst, double seconds, Clock clock) {
    /** What the cell says of the time of day. */
    public enum Clock {
        NONE,
        /** As in 12:30, which may be hours and minutes, or minutes and seconds. */
        TWO_FIELDS,
        CERTAIN
    }

    private static final Pattern CLOCK = Pattern.compile(
            "(?:^|(?<=[ T_]))(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d|60))?(?:[.,](\\d{1,9}))? ?(?:([AaPp])\\.?[Mm]\\.?)?"
                    + " ?(?:Z|UTC|GMT|([+-])(\\d\\d):?(\\d\\d)?)?$");
    private static final Pattern DATE =
            Pattern.compile("(\\d{1,4}|[A-Za-z]{3,9})[-/. ]+(\\d{1,2}|[A-Za-z]{3,9})[-/., ]+(\\d{1,4})[ ,T_]*");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final int LONGEST = 48;

    /** Null if the cell is neither a date nor a clock time. */
    public static @Nullable Stamp of(String cell) {
        if (cell.length() < 4 || cell.length() > LONGEST) {
            return null;
        }
        String text = Decimals.plain(cell);
        Matcher clock = CLOCK.matcher(text);
        boolean timed = text.indexOf(':') > 0 && clock.find();
        String dateText = timed ? text.substring(0, clock.start()) : text;
        double dayFirst = Double.NaN;
        double monthFirst = Double.NaN;
        if (!dateText.isEmpty()) {
            Matcher date = DATE.matcher(dateText);
            if (!date.matches()) {
                return null;
            }
            boolean yearFirst = date.group(1).length() == 4 && Character.isDigit(dateText.charAt(0));
            dayFirst = yearFirst ? day(date, 1, 2, 3) : day(date, 3, 2, 1);
            monthFirst = yearFirst ? dayFirst : day(date, 3, 1, 2);
            if (Double.isNaN(dayFirst) && Double.isNaN(monthFirst)) {
                return null;
            }
        }
        if (!timed) {
            return new Stamp(dayFirst, monthFirst, 0, Clock.NONE);
        }
        boolean certain =
                !dateText.isEmpty() || clock.group(3) != null || clock.group(4) != null || clock.group(5) != null;
        return new Stamp(dayFirst, monthFirst, seconds(clock), certain ? Clock.CERTAIN : Clock.TWO_FIELDS);
    }

    private static double seconds(Matcher clock) {
        int first = Integer.parseInt(clock.group(1));
        int second = Integer.parseInt(clock.group(2));
        double fraction = clock.group(4) == null ? 0 : Double.parseDouble("0." + clock.group(4));
        if (clock.group(3) == null && clock.group(4) != null) {
            return 60 * first + second + fraction; // a stopwatch's 12:30.5
        }
        if (clock.group(5) != null) {
            first = first % 12 + (clock.group(5).equalsIgnoreCase("p") ? 12 : 0);
        }
        double seconds = 3600.0 * first + 60 * second + number(clock.group(3)) + fraction;
        int zone = 3600 * number(clock.group(7)) + 60 * number(clock.group(8));
        return "-".equals(clock.group(6)) ? seconds + zone : seconds - zone;
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    /** The date with its year, month and day in these groups, or NaN. */
    private static double day(Matcher date, int yearAt, int monthAt, int dayAt) {
        String year = date.group(yearAt);
        String month = date.group(monthAt);
        String day = date.group(dayAt);
        if (year.length() % 2 != 0 || !Character.isDigit(day.charAt(0))) {
            return Double.NaN;
        }
        int monthNumber = Character.isDigit(month.charAt(0))
                ? Integer.parseInt(month)
                : 1 + MONTHS.indexOf(month.substring(0, 3).toLowerCase(Locale.ROOT));
        try {
            return LocalDate.of(
                            Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0),
                            monthNumber,
                            Integer.parseInt(day))
                    .toEpochDay();
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    /** Whether the cell has a date. */
    public boolean isDated() {
        return !Double.isNaN(dayFirst) || !Double.isNaN(monthFirst);
    }
}
