package retort.equilibrium.mixture;

/** The two properties that keep the values of the unreacted feed. */
public enum Hold {
    /** Temperature and pressure. */
    TP,
    /** Enthalpy and pressure, as in an adiabatic flame. */
    HP,
    /** Entropy and pressure. */
    SP,
    /** Temperature and volume. */
    TV,
    /** Internal energy and volume, as in a closed, insulated vessel. */
    UV,
    /** Entropy and volume. */
    SV;

    /** Whether this is TP or TV. */
    public boolean holdsTemperature() {
        return this == TP || this == TV;
    }

    /** Whether this is SP or SV. */
    public boolean holdsEntropy() {
        return this == SP || this == SV;
    }

    /** Whether this is TV, UV or SV. */
    public boolean holdsVolume() {
        return this == TV || this == UV || this == SV;
    }
}
