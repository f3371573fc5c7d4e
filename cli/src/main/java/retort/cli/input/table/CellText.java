package retort.cli.input.table;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;
import retort.cli.input.Decimals;

/** Writes the cells of one workbook as a text table would hold them. Those formatted as dates or times become stamps. */
final class CellText {
    /** The parts of a number format that are literal text or a colour. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]|general");

    /** Just past the year 9999, the last that a spreadsheet has. */
    private static final double LAST_DAY = 3e6;

    /** A time of more days than this is a date, though its format shows only the clock. */
    private static final double LONGEST_DURATION = 400;

    private static final long MILLIS_PER_DAY = 86_400_000;

    private final LocalDateTime origin;
    private final Map<String, String> lettersOfFormat = new HashMap<>();

    CellText(boolean from1904) {
        origin = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
    }

    String of(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return Decimals.plain(cell.getText());
        }
        double value = number.doubleValue();
        String letters = timeLetters(cell);
        return letters.isEmpty() || !(value >= 0 && value < LAST_DAY) ? number(value) : stamp(value, letters);
    }

    /** With a fourth decimal, 1.234 cannot be mistaken for a number with a mark between its thousands. */
    private static String number(double value) {
        String text = Decimals.text(value);
        int point = text.indexOf('.');
        return point > 0 && text.length() - point == 4 && text.indexOf('e') < 0 ? text + "0" : text;
    }

    private String stamp(double days, String letters) {
        long millis = Math.round(days * MILLIS_PER_DAY);
        if (letters.contains("y") || letters.contains("d") || days > LONGEST_DURATION) {
            boolean timed = millis % MILLIS_PER_DAY != 0 || letters.contains("h");
            return origin.plus(millis, ChronoUnit.MILLIS)
                    .format(timed ? DateTimeFormatter.ISO_LOCAL_DATE_TIME : DateTimeFormatter.ISO_LOCAL_DATE);
        }
        return millis / 3_600_000 + ":" + padded(millis / 60_000 % 60, 100) + ":" + padded(millis / 1000 % 60, 100)
                + "." + padded(millis % 1000, 1000);
    }

    private static String padded(long value, long limit) {
        return Long.toString(limit + value).substring(1);
    }

    /** The letters of the cell's format that stand for parts of a date or a time. */
    private String timeLetters(Cell cell) {
        Integer id = cell.getDataFormatId();
        // The built-in formats of ECMA-376, part 1, section 18.8.30.
        if (id != null && ((id >= 14 && id <= 22) || (id >= 45 && id <= 47))) {
            return id <= 17 ? "d" : id == 22 ? "dh" : "h";
        }
        String format = cell.getDataFormatString();
        return format == null ? "" : lettersOfFormat.computeIfAbsent(format, CellText::timeLetters);
    }

    private static String timeLetters(String format) {
        return LITERAL.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("").replaceAll("[^ydhs]", "");
    }
}
