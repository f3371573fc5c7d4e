package retort.cli.scenario.equilibrium;

import org.jspecify.annotations.Nullable;
import retort.cli.result.Tree;
import retort.equilibrium.ChemicalSystem;
import retort.equilibrium.Equilibrium;
import retort.equilibrium.mixture.MixtureState;

/**
 * The amounts of an answer.
 *
 * @param state the mixture that it describes, which has masses, if it came from data
 */
record Composition(Equilibrium answer, @Nullable MixtureState state) {
    ChemicalSystem system() {
        return answer.problem().system();
    }

    /** The {@code phases} of a result. */
    Tree tree() {
        ChemicalSystem system = system();
        double allMass = state == null ? Double.NaN : state.mass();
        Tree phases = new Tree();
        for (int k = 0; k < system.phases().size(); k++) {
            Tree phase = phases.branch(system.phases().get(k).name()).add("moles", answer.phaseMoles(k));
            double molarMass = molarMass(k);
            if (state != null) {
                double moles = answer.phaseMoles(k);
                phase.add("massFraction", moles == 0 ? 0 : moles * molarMass / allMass)
                        .add("molarMass", molarMass);
            }
            Tree all = phase.branch("species");
            for (int j = system.firstSpecies(k); j < system.firstSpecies(k + 1); j++) {
                Tree species = all.branch(system.species(j).name())
                        .add("moles", answer.moles(j))
                        .add("fraction", answer.fraction(j));
                if (state != null) {
                    species.add("massFraction", massPerMoleOfPhase(j) / molarMass);
                }
            }
        }
        return phases;
    }

    /** NaN for a phase that is out of range, which has no composition. */
    double molarMass(int phase) {
        double sum = 0;
        for (int j = system().firstSpecies(phase); j < system().firstSpecies(phase + 1); j++) {
            sum += massPerMoleOfPhase(j);
        }
        return sum == 0 ? Double.NaN : sum;
    }

    double massPerMoleOfPhase(int species) {
        double fraction = answer.fraction(species);
        return state == null || fraction == 0
                ? 0
                : fraction * state.products().substances().get(species).molarMass();
    }
}
