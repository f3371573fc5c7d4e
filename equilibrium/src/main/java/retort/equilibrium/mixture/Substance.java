package retort.equilibrium.mixture;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import retort.equilibrium.thermo.Constants;
import retort.equilibrium.thermo.Polynomial;
import retort.equilibrium.thermo.SpeciesRecord;

/**
 * An ideal gas or a pure condensed substance. It has either fits against temperature, which are never extrapolated, or
 * one enthalpy alone, which is enough for a reactant. Substances compare by identity.
 */
public final class Substance {
    /** R, in J/(mol K). */
    public static final double GAS_CONSTANT = Constants.GAS_CONSTANT;

    /** The pressure of the standard state, in Pa. */
    public static final double STANDARD_PRESSURE = Constants.STANDARD_PRESSURE;

    /** The symbol under which a formula counts electrons: -1 for a singly charged positive ion. */
    public static final String ELECTRON = Constants.ELECTRON;

    private final SpeciesRecord source;
    private final Polynomial[] fits;

    Substance(SpeciesRecord source) {
        this.source = source;
        fits = source.fits().toArray(new Polynomial[0]);
    }

    /**
     * A reactant that is in no data. It has no entropy and is never a product.
     *
     * @param formula the atoms of each element in a molecule, under symbols in any letter case
     * @param condensed false for a gas, which takes up volume
     * @param enthalpy what a mole brings at any temperature, in J and with that of formation, or NaN if that is not known
     */
    public static Substance reactant(String name, Map<String, Double> formula, boolean condensed, double enthalpy) {
        if (Double.isInfinite(enthalpy)) {
            throw new IllegalArgumentException("the enthalpy of " + name + " must be finite");
        }
        return new Substance(SpeciesRecord.reactant(name, formula, condensed, enthalpy));
    }

    /** Its name in the data. */
    public String name() {
        return source.name();
    }

    /** The atoms of each element in a molecule, under symbols such as {@code Al}, and any {@link #ELECTRON}s. */
    public Map<String, Double> formula() {
        return Collections.unmodifiableMap(source.formula());
    }

    /** In kg/mol, or NaN if the formula has an element of unknown weight. */
    public double molarMass() {
        return source.molarMass();
    }

    /** Whether it is a solid or a liquid, and not a gas. */
    public boolean isCondensed() {
        return source.condensed();
    }

    /** Whether it may form. Otherwise it can only be fed. */
    public boolean isProduct() {
        return source.product();
    }

    /** What its source says of it, often a common name and a reference. */
    public String note() {
        return source.note();
    }

    /** Whether its properties are known against temperature. Otherwise it has one enthalpy at most. */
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
                ? source.onlyEnthalpy()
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
    static void tabulate(List<Substance> substances, double temperature, double[] enthalpy, double[] entropy) {
        double logT = Math.log(temperature);
        for (int j = 0; j < substances.size(); j++) {
            Polynomial fit = substances.get(j).fitAt(temperature);
            enthalpy[j] = fit == null ? Double.NaN : fit.enthalpy(temperature, logT);
            entropy[j] = fit == null ? Double.NaN : fit.entropy(temperature, logT);
        }
    }

    /** Whether it is made of these elements alone. */
    boolean consistsOf(Set<String> elements) {
        return elements.containsAll(source.formula().keySet());
    }

    /** Where its data end below a temperature that they do not cover, or else where they begin. */
    double endOfDataNear(double temperature) {
        double end = minTemperature();
        for (Polynomial fit : fits) {
            end = fit.high() < temperature ? fit.high() : end;
        }
        return end;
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
