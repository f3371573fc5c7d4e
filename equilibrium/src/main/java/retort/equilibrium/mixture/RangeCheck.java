package retort.equilibrium.mixture;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import retort.equilibrium.ChemicalSystem;
import retort.equilibrium.Equilibrium;
import retort.equilibrium.EquilibriumResult;
import retort.equilibrium.solver.EquilibriumSolver;

/**
 * Finds the products that are out of range but would matter. Each one's g° is continued along its tangent at the end
 * of its data. Since cp > 0 the true g° lies below that line, so a product that forms even then would form in truth.
 * The continued values never enter an answer.
 */
final class RangeCheck {
    /** The share of an element's atoms from which a product matters. */
    private static final double SHARE = 1e-6;

    /** Of g°/RT: the fits of two forms of a solid miss each other by up to about this where they meet. */
    static final double MISMATCH = 0.01;

    private RangeCheck() {}

    /** The products that a state has left out, though they would probably form. */
    static List<Substance> missed(Trial state) {
        Set<Substance> missed = new LinkedHashSet<>();
        for (Trial.Part part : state.parts) {
            addMissed(part, missed);
        }
        return List.copyOf(missed);
    }

    private static void addMissed(Trial.Part part, Set<Substance> missed) {
        Energies energies = part.energies();
        Products products = energies.products;
        Equilibrium answer = part.equilibrium();
        double[] c = energies.coefficients(part.pressure());
        boolean suspect = false;
        for (int j = 0; j < c.length; j++) {
            if (!energies.covers(j)) {
                boolean gas = j < products.gasCount();
                c[j] = continued(products.substances().get(j), energies.temperature)
                        + (gas ? Energies.compression(part.pressure()) : MISMATCH);
                double drive = products.potentialOf(j, answer) - c[j];

                suspect |= drive > 0 || (gas && matters(answer, j, answer.phaseMoles(0) * Math.exp(drive)));
            }
        }
        // The potentials only screen, since they are not unique where few phases are present.
        if (suspect
                && new EquilibriumSolver().solve(answer.problem().withCoefficients(c))
                        instanceof EquilibriumResult.Solved wider) {
            for (int j = 0; j < c.length; j++) {
                if (!energies.covers(j)
                        && matters(answer, j, wider.equilibrium().moles(j))) {
                    missed.add(products.substances().get(j));
                }
            }
        }
    }

    private static double continued(Substance substance, double temperature) {
        double end = substance.endOfDataNear(temperature);

        double gibbs = (substance.enthalpy(end) / temperature - substance.entropy(end)) / Substance.GAS_CONSTANT;
        return Double.isFinite(gibbs) ? gibbs : Double.POSITIVE_INFINITY;
    }

    private static boolean matters(Equilibrium answer, int product, double moles) {
        ChemicalSystem system = answer.problem().system();
        for (int i = 0; i < system.balances().size(); i++) {
            double total = answer.problem().total(i);
            if (total > 0 && moles * system.coefficient(i, product) > SHARE * total) {
                return true;
            }
        }
        return false;
    }
}
