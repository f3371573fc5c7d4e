package retort.equilibrium;

import java.util.List;

/** What became of a problem. */
public sealed interface EquilibriumResult {
    /** The minimum, with a certificate that is within the method's tolerance. */
    record Solved(Equilibrium equilibrium, Certificate certificate, int iterations) implements EquilibriumResult {}

    /** The method stopped short of its tolerance. The certificate says how far off its last estimate is. */
    record Unconverged(Equilibrium estimate, Certificate certificate, int iterations) implements EquilibriumResult {}

    /**
     * No amounts meet the totals.
     *
     * @param conflict balances that cannot all hold, though they can without any one of them. With a hundred
     *     balances and thousands of species, some that are not needed may be left in.
     */
    record Infeasible(List<String> conflict) implements EquilibriumResult {
        public Infeasible {
            conflict = List.copyOf(conflict);
        }
    }

    /**
     * The free energy has no minimum.
     *
     * @param species species that together hold nothing that is conserved, and lower the free energy as they grow
     */
    record Unbounded(List<String> species) implements EquilibriumResult {
        public Unbounded {
            species = List.copyOf(species);
        }
    }
}
