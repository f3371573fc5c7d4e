package retort.equilibrium;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Phases and their species, compiled once to the matrix P of the balances Σⱼ Pⱼxⱼ = b, and shared by any number of
 * problems and threads. Species are numbered phase by phase, in the order given. The balances are the conserved
 * quantities, followed by the charge of each neutral phase that holds ions.
 */
public final class ChemicalSystem {
    private final List<String> quantities;
    private final List<String> balances;
    private final List<Phase> phases;

    /** Phase k owns the species from start[k] up to start[k + 1]. */
    final int[] start;

    /** P, as one row for each balance. */
    final double[][] rows;

    /** |P|. A row with no negative entry is the same array as in {@link #rows}. */
    final double[][] sizes;

    private final int[] phaseOf;

    /**
     * Compiles the phases.
     *
     * @param quantities the conserved quantities, in the order in which totals will be given. Those that only a
     *     composition names are added at the end.
     * @throws IllegalArgumentException if there is no phase, or two balances would have one name
     */
    public ChemicalSystem(List<String> quantities, List<Phase> phases) {
        if (phases.isEmpty()) {
            throw new IllegalArgumentException("a chemical system needs at least one phase");
        }
        this.phases = List.copyOf(phases);
        this.quantities = allQuantities(quantities, phases);
        start = new int[phases.size() + 1];
        for (int k = 0; k < phases.size(); k++) {
            start[k + 1] = start[k] + phases.get(k).species().size();
        }
        phaseOf = new int[start[phases.size()]];
        for (int k = 0; k < phases.size(); k++) {
            Arrays.fill(phaseOf, start[k], start[k + 1], k);
        }

        Map<String, double[]> byBalance = compositionRows();
        addChargeRows(byBalance);
        balances = List.copyOf(byBalance.keySet());
        rows = byBalance.values().toArray(new double[0][]);
        sizes = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            sizes[i] = absolute(rows[i]);
        }
    }

    private static List<String> allQuantities(List<String> listed, List<Phase> phases) {
        Set<String> all = new LinkedHashSet<>();
        for (String quantity : listed) {
            if (!all.add(quantity)) {
                throw new IllegalArgumentException("the quantity " + quantity + " is listed twice");
            }
        }
        for (Phase phase : phases) {
            for (Species species : phase.species()) {
                all.addAll(species.composition().keySet());
            }
        }
        return List.copyOf(all);
    }

    private Map<String, double[]> compositionRows() {
        Map<String, double[]> byQuantity = new LinkedHashMap<>();
        for (String quantity : quantities) {
            byQuantity.put(quantity, new double[speciesCount()]);
        }
        for (int j = 0; j < speciesCount(); j++) {
            for (Map.Entry<String, Double> part : species(j).composition().entrySet()) {
                Objects.requireNonNull(byQuantity.get(part.getKey()))[j] = part.getValue();
            }
        }
        return byQuantity;
    }

    private void addChargeRows(Map<String, double[]> byBalance) {
        for (int k = 0; k < phases.size(); k++) {
            Phase phase = phases.get(k);
            if (phase.neutral() && phase.species().stream().anyMatch(species -> species.charge() != 0)) {
                double[] charges = new double[speciesCount()];
                for (int j = start[k]; j < start[k + 1]; j++) {
                    charges[j] = species(j).charge();
                }
                String name = "charge of " + phase.name();
                if (byBalance.put(name, charges) != null) {
                    throw new IllegalArgumentException("two balances would be named \"" + name + "\"");
                }
            }
        }
    }

    /** The sizes of a row's entries, which are the row itself if none is negative. */
    private static double[] absolute(double[] row) {
        double[] size = new double[row.length];
        for (int j = 0; j < size.length; j++) {
            size[j] = Math.abs(row[j]);
        }
        return Arrays.equals(size, row) ? row : size;
    }

    /** The conserved quantities, in the order of a problem's totals. */
    public List<String> quantities() {
        return quantities;
    }

    /** The quantities, followed by "charge of NAME" for each neutral phase that holds ions. */
    public List<String> balances() {
        return balances;
    }

    /** The phases, in the order given. */
    public List<Phase> phases() {
        return phases;
    }

    /** The number of species in all phases together. */
    public int speciesCount() {
        return phaseOf.length;
    }

    /** The number of a phase's first species. For the phase after the last, it is the number of species. */
    public int firstSpecies(int phase) {
        return start[phase];
    }

    /** The number of the phase that a species is in. */
    public int phaseOf(int species) {
        return phaseOf[species];
    }

    /** The species of this number. */
    public Species species(int species) {
        int phase = phaseOf[species];
        return phases.get(phase).species().get(species - start[phase]);
    }

    /** Pᵢⱼ: how much one mole of a species adds to a balance. */
    public double coefficient(int balance, int species) {
        return rows[balance][species];
    }
}
