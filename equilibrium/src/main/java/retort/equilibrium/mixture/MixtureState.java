package retort.equilibrium.mixture;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import retort.equilibrium.Certificate;
import retort.equilibrium.Equilibrium;
import retort.equilibrium.EquilibriumResult;
import retort.equilibrium.method.Sensitivity;
import retort.equilibrium.solver.EquilibriumSolver;

/** A mixture in equilibrium, with its properties and the evidence for it. */
public final class MixtureState {
    /** A state that misses what is held by more is no answer. The searches themselves go much further. */
    private static final double LARGEST_HELD_RESIDUAL = 1e-4;

    private final Trial trial;
    private final double pressure;
    private final double volume;
    private final double heldResidual;
    private final List<Substance> outOfRange;
    private final @Nullable MixtureState initial;

    /**
     * The state at which a search has ended.
     *
     * @param held what the search had to meet
     * @param initial the state that an isentropic change to this one began from, if any
     */
    MixtureState(Trial trial, List<Target> held, @Nullable MixtureState initial) {
        this.trial = trial;
        this.initial = initial;
        double residual = initial == null ? 0 : initial.heldResidual;
        Target emptyVessel = null;
        for (Target target : held) {
            residual = Math.max(residual, Math.abs(target.distance(trial)));
            if (target.property() == Target.Property.VOLUME) {
                residual = Math.max(residual, trial.pressureError());
                emptyVessel = Target.isVacuum(trial) ? target : null;
            }
        }
        heldResidual = residual;
        pressure = emptyVessel == null ? trial.pressure : Double.NaN;
        volume = emptyVessel == null ? trial.volume() : emptyVessel.value();

        Set<Substance> missed = new LinkedHashSet<>(initial == null ? List.of() : initial.outOfRange);
        missed.addAll(RangeCheck.missed(trial));
        outOfRange = List.copyOf(missed);
    }

    /** The substances that were considered. */
    public Products products() {
        return trial.products;
    }

    /** The amounts and potentials, with the species numbered as in {@link Products#substances}. */
    public Equilibrium equilibrium() {
        return trial.equilibrium;
    }

    /** The moles of all phases together. */
    public double moles() {
        return trial.moles();
    }

    /**
     * The moles of one product.
     *
     * @throws IllegalArgumentException if it is not among the products
     */
    public double moles(Substance product) {
        int species = trial.products.substances().indexOf(product);
        if (species < 0) {
            throw new IllegalArgumentException(product + " is not among the products");
        }
        return trial.equilibrium.moles(species);
    }

    /** The mass in kg, or NaN if the molar mass of a product that is present is not known. */
    public double mass() {
        List<Substance> substances = trial.products.substances();
        double sum = 0;
        for (int j = 0; j < substances.size(); j++) {
            double moles = trial.equilibrium.moles(j);
            sum += moles == 0 ? 0 : moles * substances.get(j).molarMass();
        }
        return sum;
    }

    /** The temperature in K. */
    public double temperature() {
        return trial.temperature;
    }

    /**
     * The pressure in Pa. It is NaN in a vessel that holds condensed phases alone, because no gas has data at this
     * temperature or the vapour is thinner than 1e-300 Pa.
     */
    public double pressure() {
        return pressure;
    }

    /** The volume in m³ of the gas, or of a vessel that has none. Condensed phases take no volume. */
    public double volume() {
        return volume;
    }

    /** The enthalpy in J, with that of the elements 0 at 298.15 K. */
    public double enthalpy() {
        return trial.enthalpy;
    }

    /** H − pV, in J. */
    public double internalEnergy() {
        return trial.internalEnergy();
    }

    /** The entropy in J/K, with that of mixing. */
    public double entropy() {
        return trial.entropy;
    }

    /** (∂H/∂T) in J/K at constant pressure and composition. */
    public double frozenHeatCapacity() {
        return trial.frozenHeatCapacity;
    }

    /**
     * (∂H/∂T) in J/K at constant pressure as the equilibrium shifts: the frozen one plus Σⱼ hⱼ·dxⱼ/dT, where
     * dcⱼ/dT = −hⱼ/RT². It is infinite on a phase transition.
     */
    public double equilibriumHeatCapacity() {
        if (trial.jumps) {
            return Double.POSITIVE_INFINITY;
        }
        Trial.Part main = trial.parts.get(0);
        Energies energies = main.energies();
        double[] perLogTemperature = new double[energies.enthalpy.length];
        for (int j = 0; j < perLogTemperature.length; j++) {
            perLogTemperature[j] = energies.covers(j) ? -energies.enthalpy[j] : 0;
        }
        double[] shift = Sensitivity.molesChange(withoutRemnants(main.equilibrium()), perLogTemperature);
        double reacting = 0;
        for (int j = 0; j < shift.length; j++) {
            reacting -= perLogTemperature[j] * shift[j];
        }
        return trial.frozenHeatCapacity + Substance.GAS_CONSTANT * reacting;
    }

    /** The classical methods leave a remnant of each absent phase, which would take part in the shift as if present. */
    private Equilibrium withoutRemnants(Equilibrium answer) {
        double remnant = Trial.REMNANT * moles();
        for (int k = 0; k < trial.products.system().phases().size(); k++) {
            if (answer.phaseMoles(k) > 0 && answer.phaseMoles(k) < remnant) {
                return new EquilibriumSolver().solve(answer.problem()) instanceof EquilibriumResult.Solved exact
                        ? exact.equilibrium()
                        : answer;
            }
        }
        return answer;
    }

    /** Whether temperature and pressure alone leave the amounts open, as they do for melting ice. */
    public boolean isOnTransition() {
        return trial.jumps && !isAtEndOfData();
    }

    /**
     * Whether what is held falls in the jump where the data of a stable product end, as water's do at 600 K under high
     * pressure. The state then blends the equilibria with and without that product, and is only an estimate.
     */
    public boolean isAtEndOfData() {
        return trial.jumps
                && (trial.losesAProduct() || Certificate.of(trial.equilibrium).dualityGap() > RangeCheck.MISMATCH);
    }

    /**
     * The proof that this is a minimum of the free energy. On a phase transition it is the worse of the certificates of
     * the equilibria on the two sides, since the fits of two forms miss each other a little where their tables meet.
     */
    public Certificate certificate() {
        if (isAtEndOfData()) {
            return Certificate.of(trial.equilibrium);
        }
        double balance = 0;
        double gap = 0;
        double trace = 0;
        for (Trial.Part part : trial.parts) {
            balance = Math.max(balance, part.certificate().balanceResidual());
            gap = Math.max(gap, part.certificate().dualityGap());
            trace = Math.max(trace, part.certificate().traceResidual());
        }
        return new Certificate(balance, gap, trace);
    }

    /** The relative change of temperature or pressure that would remove the error of what is held. */
    public double heldResidual() {
        return heldResidual;
    }

    /**
     * The products that would probably form, but were left out for lack of data at this temperature or at that of the
     * {@link #initial} state. If there are any, the answer may be far from the truth.
     */
    public List<Substance> outOfRange() {
        return outOfRange;
    }

    /** The equilibrium that an isentropic change began from. It is empty if there was none, or it began from the feed. */
    public Optional<MixtureState> initial() {
        return Optional.ofNullable(initial);
    }

    /** Whether this state, and any that it began from, is certified and keeps what is held. */
    boolean isConverged() {
        return trial.isConverged()
                && heldResidual <= LARGEST_HELD_RESIDUAL
                && !isAtEndOfData()
                && (initial == null || initial.isConverged());
    }
}
