package retort.equilibrium.mixture;

import static retort.equilibrium.mixture.Substance.GAS_CONSTANT;

import java.util.List;
import retort.equilibrium.Certificate;
import retort.equilibrium.Equilibrium;

/**
 * A state that a search tries, with the sums that decide whether it keeps what is held. It is one equilibrium, or on a
 * phase transition a blend of several.
 */
final class Trial {
    /** One equilibrium at a fixed temperature and pressure, and its share of the feed. */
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

    final List<Part> parts;
    final Products products;
    final Equilibrium equilibrium;
    final double temperature;
    final double pressure;

    /** Whether the parts lie on the two sides of a jump. */
    final boolean jumps;

    final double enthalpy;
    final double entropy;
    final double frozenHeatCapacity;

    Trial(Part whole) {
        this(List.of(whole), whole.equilibrium, whole.energies.temperature, whole.pressure, false);
    }

    Trial(List<Part> parts, Equilibrium equilibrium, double temperature, double pressure, boolean jumps) {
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

    /** The moles of all phases together. */
    double moles() {
        double sum = 0;
        for (int k = 0; k < products.system().phases().size(); k++) {
            sum += equilibrium.phaseMoles(k);
        }
        return sum;
    }

    /** The volume of the gas, since condensed phases take none. */
    double volume() {
        return pressureTimesVolume() / pressure;
    }

    double internalEnergy() {
        return enthalpy - pressureTimesVolume();
    }

    private double pressureTimesVolume() {
        return products.gasCount() == 0 ? 0 : equilibrium.phaseMoles(0) * GAS_CONSTANT * temperature;
    }
}
