package retort.cli.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What stands between the cells of a text table. */
enum Separator {
    TAB('\t', "tabs"),
    SEMICOLON(';', "semicolons"),
    BAR('|', "bars"),
    COMMA(',', "commas"),
    SPACE(' ', "spaces");

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("[\\s\"|]*[-+−]?[.,]?\\d");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

    private static final Pattern COMMENT_MARK = Pattern.compile("^\\s*[#%]");

    /** Words that belong to the one before: a unit in brackets, or the half of the day. */
    private static final Pattern TRAILER = Pattern.compile("[(\\[].*|[AaPp][Mm]");

    final char mark;
    final String plural;

    Separator(char mark, String plural) {
        this.mark = mark;
        this.plural = plural;
    }

    /** The separator of these lines. Those that start with a number decide, since titles and notes may hold anything. */
    static Separator of(List<String> lines) {
        List<String> filled = lines.stream().filter(line -> !line.isBlank()).toList();
        List<String> numeric = filled.stream()
                .filter(line -> STARTS_WITH_NUMBER.matcher(line).lookingAt())
                .toList();
        List<String> sample = (numeric.size() >= 2 ? numeric : filled)
                .stream()
                        .map(line -> QUOTED.matcher(line).replaceAll("0").strip())
                        .toList();
        for (Separator separator : List.of(TAB, SEMICOLON, BAR)) {
            if (separator.isCommonIn(sample) && separator.spoiled(sample) <= COMMA.spoiled(sample)) {
                return separator;
            }
        }
        boolean spaced = SPACE.isCommonIn(sample);
        if (!COMMA.isCommonIn(sample)) {
            // One column of quantities, such as "5 min", is not two columns.
            long others =
                    sample.stream().filter(line -> Numeral.of(line) == null).count();
            return spaced && others > sample.size() / 2 ? SPACE : COMMA;
        }
        return spaced && SPACE.spoiled(sample) < COMMA.spoiled(sample) ? SPACE : COMMA;
    }

    private boolean isCommonIn(List<String> lines) {
        return 2 * lines.stream().filter(line -> line.indexOf(mark) >= 0).count() >= Math.max(1, lines.size());
    }

    /** How many lines this would cut so that a cell holds numbers run together. */
    private long spoiled(List<String> lines) {
        return lines.stream()
                .filter(line -> Arrays.stream(line.split(Pattern.quote(String.valueOf(mark))))
                        .map(String::strip)
                        .anyMatch(cell ->
                                (STARTS_WITH_NUMBER.matcher(cell).lookingAt() && Content.of(cell) == Content.TEXT)
                                        || cell.indexOf('\t') >= 0
                                        || cell.indexOf(';') >= 0))
                .count();
    }

    /** The cells of a line in a table that is laid out with spaces. */
    static List<String> words(String line) {
        String text = COMMENT_MARK.matcher(line).replaceFirst("");
        if (!STARTS_WITH_NUMBER.matcher(line).lookingAt() && line.indexOf('"') < 0) {
            // Headings of several words stand further apart than their own words do.
            String[] wide = text.strip().split("\\s{2,}");
            if (wide.length >= 2) {
                return List.of(wide);
            }
        }
        List<String> words = new ArrayList<>();
        Matcher word = WORD.matcher(text);
        while (word.find()) {
            if (!words.isEmpty() && TRAILER.matcher(word.group()).matches()) {
                words.add(words.remove(words.size() - 1) + " " + word.group());
            } else {
                words.add(word.group(1) != null ? word.group(1) : word.group());
            }
        }
        return words;
    }
}
