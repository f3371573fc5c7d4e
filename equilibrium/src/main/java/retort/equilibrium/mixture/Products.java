package retort.equilibrium.mixture;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import retort.equilibrium.ChemicalSystem;
import retort.equilibrium.Equilibrium;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.Phase;
import retort.equilibrium.Species;

/**
 * The substances that may form, compiled once to a chemical system that serves every feed of their elements, every
 * state and every thread. The gases come first, as the phase {@value #GAS}; each condensed substance is a phase of its
 * own name.
 */
public final class Products {
    /** The name of the gas phase. */
    public static final String GAS = "gas";

    private final List<Substance> substances;
    private final int gases;
    private final ChemicalSystem system;
    private final double[] rangeEnds;

    /**
     * Compiles a list of products.
     *
     * @param feeds what will be fed, since an element that no product holds must still have its balance
     */
    public Products(Collection<Substance> products, Collection<Substance> feeds) {
        List<Substance> ordered = new ArrayList<>();
        List<Substance> condensed = new ArrayList<>();
        Set<Double> ends = new TreeSet<>();
        Set<String> names = new HashSet<>();
        for (Substance product : products) {
            if (!names.add(product.name())) {
                throw new IllegalArgumentException("the product " + product + " is listed twice");
            }
            if (!product.hasFits()) {
                throw new IllegalArgumentException(product + " has no entropy, so it cannot be a product");
            }
            (product.isCondensed() ? condensed : ordered).add(product);
            ends.add(product.minTemperature());
            ends.add(product.maxTemperature());
        }
        gases = ordered.size();
        ordered.addAll(condensed);
        substances = List.copyOf(ordered);
        List<Species> species = new ArrayList<>();
        for (Substance product : substances) {
            species.add(new Species(product.name(), product.formula()));
        }
        List<Phase> phases = new ArrayList<>();
        if (gases > 0) {
            phases.add(new Phase(GAS, species.subList(0, gases)));
        }
        for (Species pure : species.subList(gases, species.size())) {
            phases.add(new Phase(pure.name(), List.of(pure)));
        }
        system = new ChemicalSystem(List.copyOf(elements(feeds)), phases);
        rangeEnds = new double[ends.size()];
        int i = 0;
        for (double end : ends) {
            rangeEnds[i++] = end;
        }
    }

    /** Everything in {@code data} that can form from the elements of these feeds, with charged species if {@code ions}. */
    public static Products of(ThermoData data, Collection<Substance> feeds, boolean ions) {
        return new Products(data.products(elements(feeds), ions), feeds);
    }

    /** The elements of these substances, in the order in which they first appear. */
    public static Set<String> elements(Collection<Substance> substances) {
        Set<String> elements = new LinkedHashSet<>();
        for (Substance substance : substances) {
            elements.addAll(substance.formula().keySet());
        }
        return elements;
    }

    /** The products, in the order of the system's species. */
    public List<Substance> substances() {
        return substances;
    }

    /** How many of the substances are gases. */
    public int gasCount() {
        return gases;
    }

    /** The phases and balances that the products make. */
    public ChemicalSystem system() {
        return system;
    }

    /** The problem of least free energy at one temperature and pressure, without the products that are out of range. */
    public EquilibriumProblem problem(List<Reactant> feed, double temperature, double pressure) {
        Energies energies = new Energies(this, MixtureProblem.positive("temperature", temperature));
        return problem(feed, energies.coefficients(MixtureProblem.positive("pressure", pressure)));
    }

    EquilibriumProblem problem(List<Reactant> feed, double[] coefficients) {
        double[][] formulas = new double[feed.size()][system.quantities().size()];
        double[] amounts = new double[feed.size()];
        for (int f = 0; f < amounts.length; f++) {
            Substance substance = feed.get(f).substance();
            amounts[f] = feed.get(f).moles();
            for (Map.Entry<String, Double> atoms : substance.formula().entrySet()) {
                formulas[f][balanceOf(atoms.getKey(), substance)] = atoms.getValue();
            }
        }

        return EquilibriumProblem.ofFeeds(system, formulas, amounts, coefficients);
    }

    /** π·Pⱼ: the chemical potential, in units of RT, that an answer gives a product. */
    double potentialOf(int product, Equilibrium answer) {
        double sum = 0;
        for (int i = 0; i < system.balances().size(); i++) {
            sum += answer.potential(i) * system.coefficient(i, product);
        }
        return sum;
    }

    void requireBalancesFor(Substance feed) {
        for (String element : feed.formula().keySet()) {
            balanceOf(element, feed);
        }
    }

    private int balanceOf(String element, Substance feed) {
        int balance = system.quantities().indexOf(element);
        if (balance < 0) {
            throw new IllegalArgumentException("the products were not compiled for the " + element + " in " + feed);
        }
        return balance;
    }

    /** Every temperature at which the data of some product begin or end, rising. Callers must not change it. */
    double[] rangeEnds() {
        return rangeEnds;
    }
}
