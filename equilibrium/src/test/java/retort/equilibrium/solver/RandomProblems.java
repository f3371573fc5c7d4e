package retort.equilibrium.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import retort.equilibrium.ChemicalSystem;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.Phase;
import retort.equilibrium.Species;
import retort.equilibrium.mixture.Products;
import retort.equilibrium.mixture.Reactant;
import retort.equilibrium.mixture.Substance;
import retort.equilibrium.mixture.ThermoData;

/**
 * Hard problems from a seed. A feed is made of the system's own species, so every problem has a solution. Even seeds
 * draw on the NASA data, and odd ones invent compartments.
 */
final class RandomProblems {
    private static final List<String> COMMON = List.of("H", "O", "C", "N", "O", "H", "S", "Cl");
    private static final List<String> RARER = List.of(
            "Fe", "Al", "Si", "Ca", "Na", "K", "Mg", "Ti", "F", "B", "P", "Cu", "Ni", "Cr", "Li", "Ar", "Zn", "Br", "W",
            "Mo", "Ba", "Pb", "Be", "Zr", "I", "Cs", "V", "Hg");

    /** Two problems of one system: the second serves to start a solve of the first from a wrong answer. */
    record Pair(EquilibriumProblem problem, EquilibriumProblem neighbour) {}

    private final SplittableRandom random;

    private RandomProblems(long seed) {
        random = new SplittableRandom(seed).split();
    }

    static Pair draw(long seed) {
        return seed % 2 == 0 ? new RandomProblems(seed).fromData() : new RandomProblems(seed).invented();
    }

    private Pair fromData() {
        Set<String> elements = new LinkedHashSet<>();
        for (int e = random.nextInt(1, 6); e > 0; e--) {
            elements.add(pick(COMMON));
        }
        for (int e = random.nextInt(4); e > 0; e--) {
            elements.add(pick(RARER));
        }
        double temperature = chance(0.3) ? logUniform(200, 500) : logUniform(300, chance(0.1) ? 20_000 : 6000);
        double pressure = chance(0.5) ? 1e5 : logUniform(1e-3, 1e9);
        List<Substance> candidates = ThermoData.bundled().products(elements, false).stream()
                .filter(substance -> substance.covers(temperature))
                .toList();
        List<Substance> condensed =
                candidates.stream().filter(Substance::isCondensed).toList();
        List<Substance> feeds = new ArrayList<>();
        for (int f = random.nextInt(1, 6); f > 0 && !candidates.isEmpty(); f--) {
            feeds.add(pick(chance(0.4) && !condensed.isEmpty() ? condensed : candidates));
        }
        if (feeds.isEmpty()) {
            return fromData();
        }
        Products products = Products.of(ThermoData.bundled(), feeds, chance(0.2));
        return new Pair(
                products.problem(reactants(feeds), temperature, pressure),
                products.problem(reactants(feeds), temperature * random.nextDouble(1, 1.1), pressure));
    }

    private List<Reactant> reactants(List<Substance> feeds) {
        double[] amounts = amounts(feeds.size());
        List<Reactant> reactants = new ArrayList<>();
        for (int f = 0; f < amounts.length; f++) {
            reactants.add(new Reactant(feeds.get(f), amounts[f], 300));
        }
        return reactants;
    }

    /** Small whole ratios, which are often exactly stoichiometric, or anything from 1e-12 to 1e9. */
    private double[] amounts(int count) {
        int style = random.nextInt(4);
        int common = random.nextInt(-12, 9);
        double[] amounts = new double[count];
        for (int f = 0; f < count; f++) {
            String decimal = switch (style) {
                case 0 -> random.nextInt(1, 5) + "e" + common;
                case 1 -> random.nextInt(1, 1000) + "e-2";
                case 2 -> random.nextInt(0, 4) + (chance(0.3) ? "e-12" : "e0");
                default -> random.nextInt(1, 11) + "e" + random.nextInt(-12, 9);
            };
            amounts[f] = Double.parseDouble(decimal);
        }
        return amounts;
    }

    private Pair invented() {
        int elements = random.nextInt(1, 8);
        List<Species> pool = new ArrayList<>();
        boolean dependent = chance(0.2);
        for (int s = random.nextInt(elements, 4 * elements + 3); s > 0; s--) {
            pool.add(species("s" + s, elements, dependent));
        }
        List<Phase> phases = new ArrayList<>();
        for (int k = random.nextInt(1, 6); k > 0; k--) {
            double share = random.nextDouble(0.2, 1);
            List<Species> members = pool.stream().filter(s -> chance(share)).toList();
            phases.add(new Phase("mixture " + k, members.isEmpty() ? pool : members, chance(0.4)));
        }
        for (int k = chance(0.3) ? 0 : random.nextInt(12); k > 0; k--) {
            phases.add(new Phase("pure " + k, List.of(chance(0.5) ? pick(pool) : species("p", elements, dependent))));
        }
        ChemicalSystem system = new ChemicalSystem(List.of(), phases);

        List<double[]> formulas = new ArrayList<>();
        for (int f = random.nextInt(1, 2 * elements + 2); f > 0; f--) {
            addFeed(system, formulas);
        }
        double[][] feeds = formulas.toArray(new double[0][]);
        double spread = logUniform(0.3, 300);
        boolean ties = chance(0.15);
        double[] c = random.doubles(system.speciesCount(), -spread, spread)
                .map(value -> ties ? Math.rint(value) : value)
                .toArray();
        double[] near = c.clone();
        for (int j = 0; j < c.length; j++) {
            near[j] += random.nextDouble(-0.05, 0.05) * spread;
        }
        return new Pair(
                EquilibriumProblem.ofFeeds(system, feeds, amounts(feeds.length), c),
                EquilibriumProblem.ofFeeds(system, feeds, amounts(feeds.length), near));
    }

    /** Each holds some element, so that none can grow on nothing. The count of protons may be negative. */
    private Species species(String name, int elements, boolean dependent) {
        Map<String, Double> composition = new LinkedHashMap<>();
        for (int e = random.nextInt(1, 4); e > 0; e--) {
            composition.put("e" + random.nextInt(elements), chance(0.05) ? 0.95 : random.nextInt(1, 5));
        }
        if (chance(0.1)) {
            composition.put("protons", (double) random.nextInt(-2, 3));
        }
        if (dependent) {
            composition.put("sum", composition.getOrDefault("e0", 0.0) + 2 * composition.getOrDefault("e1", 0.0));
        }
        return new Species(name, composition, chance(0.4) ? random.nextInt(-2, 3) : 0);
    }

    /** Feeds a species, with a counter-ion if its phase needs one. */
    private void addFeed(ChemicalSystem system, List<double[]> formulas) {
        int j = random.nextInt(system.speciesCount());
        int phase = system.phaseOf(j);
        double charge = system.phases().get(phase).neutral() ? system.species(j).charge() : 0;
        for (int other = system.firstSpecies(phase); other < system.firstSpecies(phase + 1); other++) {
            double counter = system.species(other).charge();
            if (charge == 0 || charge * counter < 0) {
                double[] formula = new double[system.quantities().size()];
                for (int i = 0; i < formula.length; i++) {
                    formula[i] = (charge == 0 ? 1 : Math.abs(counter)) * system.coefficient(i, j)
                            + Math.abs(charge) * system.coefficient(i, other);
                }
                formulas.add(formula);
                return;
            }
        }
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private double logUniform(double low, double high) {
        return Math.exp(random.nextDouble(Math.log(low), Math.log(high)));
    }

    private <T> T pick(List<T> list) {
        return list.get(random.nextInt(list.size()));
    }
}
