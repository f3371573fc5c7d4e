package retort.equilibrium.thermo;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads chemical formulas such as {@code C12H26}, {@code CH1.95} and {@code Ca(OH)2}. Letter case counts. */
public final class Formula {
    private static final int LONGEST = 200;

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
        Formula reader = new Formula(text.replace(" ", ""));
        Map<String, Double> atoms = reader.group();
        if (reader.at < reader.text.length()) {
            throw new IllegalArgumentException("a bracket is closed that was not opened");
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
        return count.isEmpty() ? 1 : Double.parseDouble(count);
    }
}
