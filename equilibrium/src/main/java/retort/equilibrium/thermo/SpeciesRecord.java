package retort.equilibrium.thermo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a source of data says of one species. It has either fits against temperature or one enthalpy alone.
 *
 * @param formula the atoms of each element in a molecule, which must not be changed afterwards
 * @param molarMass in kg/mol, or NaN if it is not known
 * @param product whether it may form, and not only be fed
 * @param fits by rising temperature
 * @param onlyEnthalpy in J/mol if there are no fits, and otherwise NaN
 */
public record SpeciesRecord(
        String name,
        String note,
        Map<String, Double> formula,
        double molarMass,
        boolean condensed,
        boolean product,
        List<Polynomial> fits,
        double onlyEnthalpy) {
    public SpeciesRecord {
        if (formula.isEmpty()) {
            throw new IllegalArgumentException("the formula of " + name + " has no elements");
        }
        for (int i = 1; i < fits.size(); i++) {
            if (fits.get(i).low() < fits.get(i - 1).high()) {
                throw new IllegalArgumentException("the temperature ranges of " + name + " overlap");
            }
        }
    }

    /** A species that may form, with the molar mass that its formula gives. */
    static SpeciesRecord product(String name, Map<String, Double> formula, boolean condensed, List<Polynomial> fits) {
        if (fits.isEmpty()) {
            throw new IllegalArgumentException(name + " needs at least one temperature range");
        }
        return new SpeciesRecord(name, "", formula, Elements.molarMass(formula), condensed, true, fits, Double.NaN);
    }

    /** A species that can only be fed, with one enthalpy. The formula's symbols may be in any letter case. */
    public static SpeciesRecord reactant(String name, Map<String, Double> formula, boolean condensed, double enthalpy) {
        Map<String, Double> atoms = new LinkedHashMap<>();
        formula.forEach((symbol, count) -> Elements.add(atoms, symbol, count));
        return new SpeciesRecord(name, "", atoms, Elements.molarMass(atoms), condensed, false, List.of(), enthalpy);
    }

    /** Whether a later record of the same name carries this one on to higher temperatures. */
    boolean isContinuedBy(SpeciesRecord later) {
        return condensed == later.condensed
                && formula.equals(later.formula)
                && !fits.isEmpty()
                && !later.fits.isEmpty()
                && later.fits.get(0).low() >= fits.get(fits.size() - 1).high();
    }

    /** This species with the fits of a record that continues it. */
    SpeciesRecord joinedWith(SpeciesRecord later) {
        List<Polynomial> both = new ArrayList<>(fits);
        both.addAll(later.fits);
        return new SpeciesRecord(name, note, formula, molarMass, condensed, product, both, Double.NaN);
    }
}
