package retort.equilibrium.mixture;

import static retort.equilibrium.mixture.Substance.GAS_CONSTANT;

import java.util.List;
import java.util.Map;
import retort.equilibrium.Certificate;
import retort.equilibrium.Equilibrium;
import retort.equilibrium.numeric.Vectors;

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

    /** A phase below this share of all moles may be one that a classical method has not quite removed. */
    static final double REMNANT = 1e-5;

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

    /** Whether every part has a certificate within the method's tolerance. */
    boolean isConverged() {
        for (Part part : parts) {
            if (!part.converged) {
                return false;
            }
        }
        return true;
    }

    /** Whether a product of one part is out of range in another, where no other form of it takes over. */
    boolean losesAProduct() {
        double noticeable = REMNANT * moles();
        for (Part part : parts) {
            for (int j = products.gasCount(); j < products.substances().size(); j++) {
                if (part.equilibrium.moles(j) > noticeable && !hasAFormInEveryPart(j)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean hasAFormInEveryPart(int product) {
        Map<String, Double> formula = products.substances().get(product).formula();
        List<Substance> forms = products.substances().stream()
                .filter(form -> form.isCondensed() && form.formula().equals(formula))
                .toList();
        return parts.stream().allMatch(part -> forms.stream().anyMatch(form -> form.covers(part.energies.temperature)));
    }

    /**
     * |ln S| of the gas, which is the relative error of the pressure at which that gas would be stable. The certificate
     * weighs it by the amount of gas, and so passes the remnant that a classical method leaves of an absent one.
     */
    double pressureError() {
        double error = 0;
        for (Part part : parts) {
            if (part.equilibrium.phaseMoles(0) > 0) {
                double[] logActivity = new double[products.gasCount()];
                for (int j = 0; j < logActivity.length; j++) {
                    logActivity[j] = products.potentialOf(j, part.equilibrium)
                            - part.equilibrium.problem().coefficient(j);
                }
                error = Math.max(error, Math.abs(Vectors.logSumExp(logActivity, 0, logActivity.length)));
            }
        }
        return error;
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
