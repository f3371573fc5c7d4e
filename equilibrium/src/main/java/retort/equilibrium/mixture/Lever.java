package retort.equilibrium.mixture;

import java.util.ArrayList;
import java.util.List;
import retort.equilibrium.Certificate;
import retort.equilibrium.ChemicalSystem;
import retort.equilibrium.Equilibrium;
import retort.equilibrium.EquilibriumProblem;

/**
 * The lever rule. On a phase transition the equilibria just below and just above have the same free energy, and so has
 * every blend of them, since the problem is convex. What is held decides the shares.
 */
final class Lever {
    private final Trial major;
    private final Trial minor;
    private final double minorShare;

    private Lever(Trial major, Trial minor, double minorShare) {
        this.major = major;
        this.minor = minor;
        this.minorShare = minorShare;
    }

    /**
     * The blend in which the misses of two states, of opposite signs, cancel.
     *
     * @param jumps whether the states differ by more than the solver's noise
     */
    static Trial blend(Trial a, double missOfA, Trial b, double missOfB, boolean jumps) {
        // The smaller share is the one computed, since it may be 1e-100: the vapour over a cold solid.
        return Math.abs(missOfA) <= Math.abs(missOfB)
                ? new Lever(a, b, missOfA / (missOfA - missOfB)).state(jumps)
                : new Lever(b, a, missOfB / (missOfB - missOfA)).state(jumps);
    }

    private Trial state(boolean jumps) {
        List<Trial.Part> parts = new ArrayList<>();
        major.parts.forEach(part -> parts.add(part.scaled(1 - minorShare)));
        minor.parts.forEach(part -> parts.add(part.scaled(minorShare)));
        double pressure = mix(major.pressure, minor.pressure);
        return new Trial(parts, equilibrium(), temperature(), pressure, jumps || major.jumps);
    }

    private double mix(double ofMajor, double ofMinor) {
        return ofMajor + minorShare * (ofMinor - ofMajor);
    }

    /** Where one form's data end and the next one's begin, that tabulated temperature is the transition. */
    private double temperature() {
        for (double end : major.products.rangeEnds()) {
            if ((major.temperature - end) * (minor.temperature - end) <= 0) {
                return end;
            }
        }
        return mix(major.temperature, minor.temperature);
    }

    private Equilibrium equilibrium() {
        Equilibrium a = major.equilibrium;
        Equilibrium b = minor.equilibrium;
        ChemicalSystem system = a.problem().system();
        double[] phaseMoles = new double[system.phases().size()];
        for (int k = 0; k < phaseMoles.length; k++) {
            phaseMoles[k] = mix(a.phaseMoles(k), b.phaseMoles(k));
        }
        double[] fractions = new double[system.speciesCount()];
        double[] coefficients = new double[fractions.length];
        for (int j = 0; j < fractions.length; j++) {
            int k = system.phaseOf(j);
            double fromB = phaseMoles[k] > 0 ? minorShare * b.phaseMoles(k) / phaseMoles[k] : minorShare;
            fractions[j] = a.fraction(j) + fromB * (b.fraction(j) - a.fraction(j));
            double ofA = a.problem().coefficient(j);
            double ofB = b.problem().coefficient(j);
            coefficients[j] = Double.isFinite(ofA + ofB) ? mix(ofA, ofB) : Math.min(ofA, ofB);
        }
        EquilibriumProblem problem = a.problem().withCoefficients(coefficients);
        // A side with few phases leaves its potentials open, so take those that prove the blend best.
        Equilibrium first = withPotentialsOf(a, problem, phaseMoles, fractions);
        Equilibrium second = withPotentialsOf(b, problem, phaseMoles, fractions);
        return Certificate.of(second).dualityGap() < Certificate.of(first).dualityGap() ? second : first;
    }

    private static Equilibrium withPotentialsOf(
            Equilibrium side, EquilibriumProblem problem, double[] phaseMoles, double[] fractions) {
        double[] potentials = new double[problem.system().balances().size()];
        boolean[] unbounded = new boolean[potentials.length];
        for (int i = 0; i < potentials.length; i++) {
            potentials[i] = side.potential(i);
            unbounded[i] = !side.hasFinitePotential(i);
        }
        return new Equilibrium(problem, phaseMoles, fractions, potentials, unbounded);
    }
}
