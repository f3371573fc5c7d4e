package retort.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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
     */
    public ChemicalSystem(List<String> quantities, List<Phase> phases) {
        if (phases.isEmpty()) {
            throw new IllegalArgumentException("a chemical system needs at least one phase");
        }
        this.phases = List.copyOf(phases);
        Map<String, Integer> index = new LinkedHashMap<>();
        for (String quantity : quantities) {
            if (index.putIfAbsent(quantity, index.size()) != null) {
                throw new IllegalArgumentException("the quantity " + quantity + " is listed twice");
            }
        }
        start = new int[phases.size() + 1];
        for (int k = 0; k < phases.size(); k++) {
            start[k + 1] = start[k] + phases.get(k).species().size();
            for (Species species : phases.get(k).species()) {
                for (String quantity : species.composition().keySet()) {
                    index.putIfAbsent(quantity, index.size());
                }
            }
        }
        this.quantities = List.copyOf(index.keySet());

        phaseOf = new int[start[phases.size()]];
        List<String> names = new ArrayList<>(this.quantities);
        List<double[]> matrix = new ArrayList<>(Arrays.asList(new double[index.size()][phaseOf.length]));
        for (int k = 0; k < phases.size(); k++) {
            Phase phase = phases.get(k);
            double[] charges = phase.neutral() ? new double[phaseOf.length] : new double[0];
            boolean charged = false;
            int j = start[k];
            for (Species species : phase.species()) {
                phaseOf[j] = k;
                for (Map.Entry<String, Double> part : species.composition().entrySet()) {
                    matrix.get(index.getOrDefault(part.getKey(), -1))[j] = part.getValue();
                }
                if (phase.neutral() && species.charge() != 0) {
                    charges[j] = species.charge();
                    charged = true;
                }
                j++;
            }
            if (charged) {
                names.add("charge of " + phase.name());
                matrix.add(charges);
            }
        }
        balances = List.copyOf(names);
        rows = matrix.toArray(new double[0][]);
        sizes = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            double[] size = rows[i].clone();
            for (int j = 0; j < size.length; j++) {
                size[j] = Math.abs(size[j]);
            }
            sizes[i] = Arrays.equals(size, rows[i]) ? rows[i] : size;
        }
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
