package retort.equilibrium.thermo;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads chemical formulas such as {@code C12H26}, {@code CH1.95}, {@code K4[Fe(CN)6]} and {@code CuSO4·5H2O}. Letter
 * case counts.
 */
public final class Formula {
    private static final int LONGEST = 200;

    /** What joins the parts of a hydrate or of a mineral written as oxides. */
    private static final Pattern JOINER = Pattern.compile("[·•∙⋅*]");

    /** A point that is followed by water, or stands between two mentions of one element, may be meant as a joiner. */
    private static final Pattern DOUBTFUL_POINT =
            Pattern.compile("\\.\\d*H2O$|([A-Z][a-z]*+)\\d*+\\.\\d*+.*\\1(?![a-z])");

    private final String text;
    private int at;

    private Formula(String text) {
        this.text = text;
    }

    /**
     * The atoms of each element.
     *
     * @throws IllegalArgumentException with the cause, if the text is not a formula
     */
    public static Map<String, Double> parse(String text) {
        if (text.length() > LONGEST) {
            throw new IllegalArgumentException("it is longer than the limit of " + LONGEST + " characters");
        }
        // Normalising turns subscripts into digits, and no-break spaces into spaces.
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace(" ", "")
                .replace('[', '(')
                .replace(']', ')');
        Map<String, Double> atoms = new LinkedHashMap<>();
        for (String part : JOINER.split(plain)) {
            new Formula(part).addPart(atoms);
        }

        if (atoms.isEmpty()) {
            throw new IllegalArgumentException("it has no atoms");
        }
        return atoms;
    }

    /** The symbol of the element that is written so in any letter case, or null if there is none. */
    public static @Nullable String element(String written) {
        String symbol = Elements.symbol(written);
        return Elements.isSymbol(symbol) ? symbol : null;
    }

    /** Reads the whole text as a formula with a count before it, such as 5H2O. */
    private void addPart(Map<String, Double> atoms) {
        double count = count();
        if (DOUBTFUL_POINT.matcher(text.substring(at)).find()) {
            throw new IllegalArgumentException("its point could be a decimal one or join two parts; write parts as in"
                    + " CuSO4*5H2O, or each element once as in CH2O1.5");
        }
        group().forEach((symbol, each) -> Elements.add(atoms, symbol, count * each));
        if (at < text.length()) {
            throw new IllegalArgumentException("a bracket is closed that was not opened");
        }
    }

    private Map<String, Double> group() {
        Map<String, Double> atoms = new LinkedHashMap<>();
        while (at < text.length() && text.charAt(at) != ')') {
            Map<String, Double> part = text.charAt(at) == '(' ? bracket() : Map.of(symbol(), 1.0);
            double count = count();
            part.forEach((symbol, each) -> Elements.add(atoms, symbol, count * each));
        }
        return atoms;
    }

    private Map<String, Double> bracket() {
        at++;
        Map<String, Double> inside = group();
        if (at++ == text.length()) {
            throw new IllegalArgumentException("a bracket is not closed");
        }
        return inside;
    }

    private String symbol() {
        int start = at++;
        while (at < text.length() && Character.isLowerCase(text.charAt(at))) {
            at++;
        }
        String symbol = text.substring(start, at);
        if (!Elements.isSymbol(symbol) || symbol.equals(Constants.ELECTRON)) {
            throw new IllegalArgumentException("\"" + symbol + "\" is not an element; write symbols as in C2H5Cl");
        }
        return symbol;
    }

    private double count() {
        int start = at;
        while (at < text.length() && "0123456789.".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        String count = text.substring(start, at);
        if (!count.isEmpty() && !Line.NUMBER.matcher(count).matches()) {
            throw new IllegalArgumentException("\"" + count + "\" is not a number");
        }
        if (count.matches("0\\d.*")) {
            throw new IllegalArgumentException("\"" + count + "\" starts with a zero, where the letter O may be meant");
        }
        return count.isEmpty() ? 1 : Double.parseDouble(count);
    }
}
