package retort.equilibrium.thermo;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The chemical elements, with IUPAC's standard atomic weights of the years that the NASA Glenn data date from. */
final class Elements {
    private static final String TABLE = """
            E 0.000548579903 H 1.00794 D 2.014102 T 3.016049 He 4.002602 Li 6.941 Be 9.012182 B 10.811 C 12.0107 \
            N 14.0067 O 15.9994 F 18.9984032 Ne 20.1797 Na 22.98977 Mg 24.305 Al 26.981538 Si 28.0855 P 30.973761 \
            S 32.065 Cl 35.453 Ar 39.948 K 39.0983 Ca 40.078 Sc 44.95591 Ti 47.867 V 50.9415 Cr 51.9961 Mn 54.938049 \
            Fe 55.845 Co 58.9332 Ni 58.6934 Cu 63.546 Zn 65.39 Ga 69.723 Ge 72.64 As 74.9216 Se 78.96 Br 79.904 \
            Kr 83.8 Rb 85.4678 Sr 87.62 Y 88.90585 Zr 91.224 Nb 92.90638 Mo 95.94 Tc 97.9072 Ru 101.07 Rh 102.9055 \
            Pd 106.42 Ag 107.8682 Cd 112.411 In 114.818 Sn 118.71 Sb 121.76 Te 127.6 I 126.90447 Xe 131.293 \
            Cs 132.90545 Ba 137.327 La 138.9055 Ce 140.116 Pr 140.90765 Nd 144.24 Pm 144.9127 Sm 150.36 Eu 151.964 \
            Gd 157.25 Tb 158.92534 Dy 162.5 Ho 164.93032 Er 167.26 Tm 168.93421 Yb 173.04 Lu 174.967 Hf 178.49 \
            Ta 180.9479 W 183.84 Re 186.207 Os 190.23 Ir 192.217 Pt 195.078 Au 196.96655 Hg 200.59 Tl 204.3833 \
            Pb 207.2 Bi 208.98038 Po 208.9824 At 209.9871 Rn 222.0176 Fr 223.0197 Ra 226.0254 Ac 227.0277 \
            Th 232.0381 Pa 231.03588 U 238.02891 Np 237.0482 Pu 244.0642""";

    private static final Map<String, Double> GRAMS_PER_MOLE = new HashMap<>();

    static {
        String[] words = TABLE.split(" ");
        for (int i = 0; i < words.length; i += 2) {
            GRAMS_PER_MOLE.put(words[i], Double.valueOf(words[i + 1]));
        }
    }

    private Elements() {}

    static boolean isSymbol(String symbol) {
        return GRAMS_PER_MOLE.containsKey(symbol);
    }

    /** A symbol as chemists write it: {@code AL} is {@code Al}. */
    static String symbol(String written) {
        return written.isEmpty()
                ? written
                : written.substring(0, 1).toUpperCase(Locale.ROOT)
                        + written.substring(1).toLowerCase(Locale.ROOT);
    }

    /** Adds atoms to a formula, under the symbol that chemists write. A count of 0 leaves no entry. */
    static void add(Map<String, Double> formula, String written, double count) {
        String symbol = symbol(written);
        if (!Double.isFinite(count) || (count < 0 && !symbol.equals(Constants.ELECTRON))) {
            throw new IllegalArgumentException("a formula cannot have " + count + " atoms of " + symbol);
        }
        if (count != 0) {
            formula.put(symbol, formula.getOrDefault(symbol, 0.0) + count);
        }
    }

    /** In kg/mol, or NaN if a symbol is no element's. */
    static double molarMass(Map<String, Double> formula) {
        double grams = 0;
        for (Map.Entry<String, Double> entry : formula.entrySet()) {
            grams += entry.getValue() * GRAMS_PER_MOLE.getOrDefault(entry.getKey(), Double.NaN);
        }
        return grams / 1000;
    }
}
