package retort.equilibrium.thermo;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An ideal gas or a pure condensed substance. It has either fits against temperature, which are never extrapolated, or
 * one enthalpy alone, which is enough for a reactant. Substances compare by identity.
 */
public final class Substance {
    /** R, in J/(mol K). */
    public static final double GAS_CONSTANT = 8.314462618;

    /** The pressure of the standard state, in Pa. */
    public static final double STANDARD_PRESSURE = 1e5;

    /** The symbol under which a formula counts electrons: -1 for a singly charged positive ion. */
    public static final String ELECTRON = "E";

    /** What a species is, apart from its energies. The molar mass is in kg/mol, and NaN if it is not known. */
    record Identity(
            String name,
            Map<String, Double> formula,
            double molarMass,
            boolean condensed,
            boolean product,
            String note) {
        Identity {
            if (formula.isEmpty()) {
                throw new IllegalArgumentException("the formula of " + name + " has no elements");
            }
        }
    }

    private final Identity identity;
    private final Polynomial[] fits;
    private final double onlyEnthalpy;

    Substance(Identity identity, List<Polynomial> fits, double onlyEnthalpy) {
        for (int i = 1; i < fits.size(); i++) {
            if (fits.get(i).low() < fits.get(i - 1).high()) {
                throw new IllegalArgumentException("the temperature ranges of " + identity.name + " overlap");
            }
        }
        this.identity = identity;
        this.fits = fits.toArray(new Polynomial[0]);
        this.onlyEnthalpy = onlyEnthalpy;
    }

    /** A species with these fits, by rising temperature. The formula's symbols may be in any letter case. */
    public static Substance of(String name, Map<String, Double> formula, boolean condensed, List<Polynomial> fits) {
        if (fits.isEmpty()) {
            throw new IllegalArgumentException(name + " needs at least one temperature range");
        }
        Map<String, Double> atoms = Elements.formula(formula);
        return new Substance(
                new Identity(name, atoms, Elements.molarMass(atoms), condensed, true, ""), fits, Double.NaN);
    }

    /** A reactant that brings this enthalpy, in J/mol, at any temperature. It has no entropy and is never a product. */
    public static Substance reactant(String name, Map<String, Double> formula, boolean condensed, double enthalpy) {
        Map<String, Double> atoms = Elements.formula(formula);
        return new Substance(
                new Identity(name, atoms, Elements.molarMass(atoms), condensed, false, ""), List.of(), enthalpy);
    }

    Identity identity() {
        return identity;
    }

    public String name() {
        return identity.name;
    }

    /** The atoms of each element in a molecule, under symbols such as {@code Al}, and any {@link #ELECTRON}s. */
    public Map<String, Double> formula() {
        return Collections.unmodifiableMap(identity.formula);
    }

    /** In kg/mol, or NaN if the formula has an element of unknown weight. */
    public double molarMass() {
        return identity.molarMass;
    }

    public boolean isCondensed() {
        return identity.condensed;
    }

    public boolean isCharged() {
        return identity.formula.containsKey(ELECTRON);
    }

    /** Whether it may form. Otherwise it can only be fed. */
    public boolean isProduct() {
        return identity.product;
    }

    /** What its source says of it, often a common name and a reference. */
    public String note() {
        return identity.note;
    }

    /** The fits by rising temperature; none for a reactant with one enthalpy. */
    public List<Polynomial> fits() {
        return List.of(fits);
    }

    public boolean hasFits() {
        return fits.length > 0;
    }

    /** Where its fits begin, or NaN if it has none. */
    public double minTemperature() {
        return hasFits() ? fits[0].low() : Double.NaN;
    }

    /** Where its fits end, or NaN if it has none. */
    public double maxTemperature() {
        return hasFits() ? fits[fits.length - 1].high() : Double.NaN;
    }

    /** Whether some fit holds at this temperature. A range includes its ends. */
    public boolean covers(double temperature) {
        return fitAt(temperature) != null;
    }

    /** cp° in J/(mol K), or NaN outside its fits. */
    public double heatCapacity(double temperature) {
        Polynomial fit = fitAt(temperature);
        return fit == null ? Double.NaN : GAS_CONSTANT * fit.heatCapacity(temperature);
    }

    /** h° in J/mol, with that of the elements 0 at 298.15 K, or NaN outside its fits if it has any. */
    public double enthalpy(double temperature) {
        Polynomial fit = fitAt(temperature);
        return fit == null
                ? onlyEnthalpy
                : GAS_CONSTANT * temperature * fit.enthalpy(temperature, Math.log(temperature));
    }

    /** s° at 1 bar in J/(mol K), or NaN outside its fits. */
    public double entropy(double temperature) {
        Polynomial fit = fitAt(temperature);
        return fit == null ? Double.NaN : GAS_CONSTANT * fit.entropy(temperature, Math.log(temperature));
    }

    /** g°/RT at 1 bar, or NaN outside its fits. */
    public double reducedGibbs(double temperature) {
        Polynomial fit = fitAt(temperature);
        double logT = Math.log(temperature);
        return fit == null ? Double.NaN : fit.enthalpy(temperature, logT) - fit.entropy(temperature, logT);
    }

    /** Writes h°/RT and s°/R of many substances at one temperature, or NaN for those outside their fits. */
    public static void tabulate(List<Substance> substances, double temperature, double[] enthalpy, double[] entropy) {
        double logT = Math.log(temperature);
        for (int j = 0; j < substances.size(); j++) {
            Polynomial fit = substances.get(j).fitAt(temperature);
            enthalpy[j] = fit == null ? Double.NaN : fit.enthalpy(temperature, logT);
            entropy[j] = fit == null ? Double.NaN : fit.entropy(temperature, logT);
        }
    }

    /** Where two fits meet, the lower one holds. */
    private @Nullable Polynomial fitAt(double temperature) {
        for (Polynomial fit : fits) {
            if (temperature <= fit.high()) {
                return temperature >= fit.low() ? fit : null;
            }
        }
        return null;
    }

    @Override
    public String toString() {
        return name();
    }
}
