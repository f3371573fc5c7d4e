package retort.equilibrium.mixture;

import static retort.equilibrium.thermo.Substance.GAS_CONSTANT;

import java.util.List;
import retort.equilibrium.Certificate;
import retort.equilibrium.Equilibrium;
import retort.equilibrium.EquilibriumResult;
import retort.equilibrium.solver.EquilibriumSolver;
import retort.equilibrium.solver.Sensitivity;

/** A mixture in equilibrium, with its properties. Products are numbered as in {@link Products#substances}. */
public final class MixtureState {
    /** One equilibrium at fixed temperature and pressure, and its share of the feed. A phase transition needs several. */
    record Part(
            double share,
            Energies energies,
            double pressure,
            Equilibrium equilibrium,
            Certificate certificate,
            boolean converged) {
        Part scaled(double factor) {
            return new Part(share * factor, energies, pressure, equilibrium, certificate, converged);
        }
    }

    /** A phase below this share of all moles may be one that a classical method has not quite removed. */
    private static final double REMNANT = 1e-5;

    final List<Part> parts;
    private final Products products;
    private final Equilibrium equilibrium;
    private final double temperature;
    private final double pressure;

    /** Whether the parts lie on the two sides of a jump. */
    final boolean jumps;

    private final double enthalpy;
    private final double entropy;
    private final double frozenHeatCapacity;

    MixtureState(Part whole) {
        this(List.of(whole), whole.equilibrium, whole.energies.temperature, whole.pressure, false);
    }

    MixtureState(List<Part> parts, Equilibrium equilibrium, double temperature, double pressure, boolean jumps) {
        this.parts = parts;
        this.equilibrium = equilibrium;
        this.temperature = temperature;
        this.pressure = pressure;
        this.jumps = jumps;
        products = parts.get(0).energies.products;
        double h = 0;
        double s = 0;
        double cp = 0;
        for (Part part : parts) {
            Energies energies = part.energies;
            double compression = Energies.compression(part.pressure);
            for (int j = 0; j < energies.enthalpy.length; j++) {
                double moles = part.share * part.equilibrium.moles(j);
                if (moles > 0) {
                    double dilution =
                            j < products.gasCount() ? compression + Math.log(part.equilibrium.fraction(j)) : 0;
                    h += moles * energies.enthalpy[j] * energies.temperature;
                    s += moles * (energies.entropy[j] - dilution);
                    cp += moles * products.substances().get(j).heatCapacity(energies.temperature);
                }
            }
        }
        enthalpy = GAS_CONSTANT * h;
        entropy = GAS_CONSTANT * s;
        frozenHeatCapacity = cp;
    }

    public Products products() {
        return products;
    }

    /** The amounts and potentials. */
    public Equilibrium equilibrium() {
        return equilibrium;
    }

    /**
     * On a phase transition, the worse of the certificates of the equilibria on its two sides, since the fits of two
     * forms miss each other a little at their tabulated transition.
     */
    public Certificate certificate() {
        if (isAtEndOfData()) {
            return Certificate.of(equilibrium);
        }
        double balance = 0;
        double gap = 0;
        double trace = 0;
        for (Part part : parts) {
            balance = Math.max(balance, part.certificate.balanceResidual());
            gap = Math.max(gap, part.certificate.dualityGap());
            trace = Math.max(trace, part.certificate.traceResidual());
        }
        return new Certificate(balance, gap, trace);
    }

    /**
     * Whether what is held falls in the jump where the data of a stable product end, as water's do at 600 K under high
     * pressure. The state then blends the equilibria with and without that product, and is not one itself.
     */
    public boolean isAtEndOfData() {
        return jumps && Certificate.of(equilibrium).dualityGap() > RangeCheck.MISMATCH;
    }

    /** Whether the certificate is within the method's tolerance. */
    public boolean isConverged() {
        for (Part part : parts) {
            if (!part.converged) {
                return false;
            }
        }
        return !isAtEndOfData();
    }

    /** Whether temperature and pressure alone leave the amounts open, as they do for melting ice. */
    public boolean isOnTransition() {
        return jumps && !isAtEndOfData();
    }

    public double temperature() {
        return temperature;
    }

    public double pressure() {
        return pressure;
    }

    /** Of the gas, since condensed phases take none. */
    public double volume() {
        return pressureTimesVolume() / pressure;
    }

    public double enthalpy() {
        return enthalpy;
    }

    public double internalEnergy() {
        return enthalpy - pressureTimesVolume();
    }

    public double entropy() {
        return entropy;
    }

    /** (∂H/∂T) at constant pressure and composition. */
    public double frozenHeatCapacity() {
        return frozenHeatCapacity;
    }

    /**
     * (∂H/∂T) at constant pressure as the equilibrium shifts: the frozen one plus Σⱼ hⱼ·dxⱼ/dT, where dcⱼ/dT = −hⱼ/RT².
     * It is infinite on a phase transition.
     */
    public double equilibriumHeatCapacity() {
        if (jumps) {
            return Double.POSITIVE_INFINITY;
        }
        Part main = parts.get(0);
        Energies energies = main.energies;
        double[] change = new double[energies.enthalpy.length];
        for (int j = 0; j < change.length; j++) {
            change[j] = energies.covers(j) ? -energies.enthalpy[j] : 0;
        }
        double[] shift = Sensitivity.of(withoutRemnants(main.equilibrium)).molesChange(change);
        double reacting = 0;
        for (int j = 0; j < change.length; j++) {
            reacting -= change[j] * shift[j];
        }
        return frozenHeatCapacity + GAS_CONSTANT * reacting;
    }

    /** The classical methods leave a remnant of each absent phase, which would take part in the shift as if present. */
    private Equilibrium withoutRemnants(Equilibrium answer) {
        double remnant = REMNANT * moles();
        for (int k = 0; k < products.system().phases().size(); k++) {
            if (answer.phaseMoles(k) > 0 && answer.phaseMoles(k) < remnant) {
                return new EquilibriumSolver().solve(answer.problem()) instanceof EquilibriumResult.Solved exact
                        ? exact.equilibrium()
                        : answer;
            }
        }
        return answer;
    }

    /** NaN if the molar mass of a product that is present is not known. */
    public double mass() {
        double sum = 0;
        for (int j = 0; j < products.substances().size(); j++) {
            double moles = equilibrium.moles(j);
            sum += moles == 0 ? 0 : moles * products.substances().get(j).molarMass();
        }
        return sum;
    }

    /** Of all phases together. */
    public double moles() {
        double sum = 0;
        for (int k = 0; k < products.system().phases().size(); k++) {
            sum += equilibrium.phaseMoles(k);
        }
        return sum;
    }

    private double pressureTimesVolume() {
        return products.gasCount() == 0 ? 0 : equilibrium.phaseMoles(0) * GAS_CONSTANT * temperature;
    }
}
