package retort.equilibrium.mixture;

import static retort.equilibrium.mixture.Substance.GAS_CONSTANT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** A feed that comes to equilibrium while two of its properties keep their values. */
public final class MixtureProblem {
    private final Products products;
    private final List<Reactant> feed;
    private final Hold hold;
    private final double temperature;
    private final double pressure;
    private final double volume;
    private final OptionalDouble finalPressure;

    private MixtureProblem(
            Products products,
            List<Reactant> feed,
            Hold hold,
            double temperature,
            double pressure,
            double volume,
            OptionalDouble finalPressure) {
        this.products = products;
        this.feed = List.copyOf(feed);
        this.hold = hold;
        this.temperature = positive("temperature", temperature);
        this.pressure = pressure;
        this.volume = volume;
        this.finalPressure = finalPressure;
        double moles = 0;
        for (Reactant reactant : feed) {
            moles += reactant.moles();
            products.requireBalancesFor(reactant.substance());
        }
        positive("amount of the feed", moles);
        if (hold.holdsVolume() && (volume == 0 || products.gasCount() == 0)) {
            throw new IllegalArgumentException(hold + " needs a volume, and a gas among the products to fill it");
        }
        if (!hold.holdsTemperature() && Double.isNaN(hold.holdsEntropy() ? feedEntropy() : feedEnthalpy())) {
            throw new IllegalArgumentException(
                    "a reactant lacks, at its temperature, the data that " + hold + " needs");
        }
    }

    /**
     * A feed at a given pressure, whose gases mix ideally.
     *
     * @param temperature the one that TP and TV hold; each reactant's properties are taken at its own
     */
    public static MixtureProblem of(
            Products products, List<Reactant> feed, Hold hold, double temperature, double pressure) {
        double volume = pressureTimesVolume(feed) / positive("pressure", pressure);
        return new MixtureProblem(products, feed, hold, temperature, pressure, volume, OptionalDouble.empty());
    }

    /** A feed, which need have no gas, in a vessel of given volume. The hold is TV, UV or SV. */
    public static MixtureProblem inVessel(
            Products products, List<Reactant> feed, Hold hold, double temperature, double volume) {
        if (!hold.holdsVolume()) {
            throw new IllegalArgumentException(hold + " needs a pressure, not a volume");
        }
        double pressure = pressureTimesVolume(feed) / positive("volume", volume);
        return new MixtureProblem(products, feed, hold, temperature, pressure, volume, OptionalDouble.empty());
    }

    /** The same, followed by a change to this pressure at constant entropy, in equilibrium throughout. */
    public MixtureProblem thenIsentropicTo(double newPressure) {
        return new MixtureProblem(
                products,
                feed,
                hold,
                temperature,
                pressure,
                volume,
                OptionalDouble.of(positive("final pressure", newPressure)));
    }

    static double positive(String what, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("the " + what + " must be positive and finite, but is " + value);
        }
        return value;
    }

    private static double pressureTimesVolume(List<Reactant> feed) {
        double sum = 0;
        for (Reactant reactant : feed) {
            sum += reactant.substance().isCondensed() ? 0 : reactant.moles() * GAS_CONSTANT * reactant.temperature();
        }
        return sum;
    }

    /** The substances that may form. */
    public Products products() {
        return products;
    }

    /** The reactants, in the order given. */
    public List<Reactant> feed() {
        return feed;
    }

    /** What keeps the value of the unreacted feed. */
    public Hold hold() {
        return hold;
    }

    /** The temperature that TP and TV hold. */
    public double temperature() {
        return temperature;
    }

    /** The pressure of the unreacted feed. */
    public double pressure() {
        return pressure;
    }

    /** The volume of the unreacted feed's gases, or of the vessel. */
    public double volume() {
        return volume;
    }

    /** The pressure at which the isentropic change ends, if there is one. */
    public OptionalDouble finalPressure() {
        return finalPressure;
    }

    /** The enthalpy of the unreacted feed, or NaN if that of a reactant is not known at its temperature. */
    public double feedEnthalpy() {
        double sum = 0;
        for (Reactant reactant : feed) {
            sum += reactant.moles() == 0
                    ? 0
                    : reactant.moles() * reactant.substance().enthalpy(reactant.temperature());
        }
        return sum;
    }

    double feedInternalEnergy() {
        return feedEnthalpy() - pressureTimesVolume(feed);
    }

    /** Includes the entropy of mixing. A gas that is fed twice, at two temperatures, does not mix with itself. */
    double feedEntropy() {
        Map<Substance, Double> gases = new HashMap<>();
        double allGas = 0;
        for (Reactant reactant : feed) {
            if (!reactant.substance().isCondensed()) {
                gases.merge(reactant.substance(), reactant.moles(), Double::sum);
                allGas += reactant.moles();
            }
        }
        double sum = 0;
        for (Reactant reactant : feed) {
            if (reactant.moles() > 0) {
                Double gas = gases.get(reactant.substance());
                double dilution = gas == null ? 0 : Energies.compression(pressure) + Math.log(gas / allGas);
                sum += reactant.moles()
                        * (reactant.substance().entropy(reactant.temperature()) - GAS_CONSTANT * dilution);
            }
        }
        return sum;
    }
}
