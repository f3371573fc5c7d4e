package retort.equilibrium.mixture;

/** The value that one extensive property must take. Enthalpy, energy and entropy rise with T, and volume falls with p. */
record Target(Property property, double value) {
    enum Property {
        ENTHALPY,
        INTERNAL_ENERGY,
        ENTROPY,
        VOLUME
    }

    /** About e⁻⁶⁹⁰ Pa. A vapour thinner than this is none that a double can count. */
    static final double VACUUM = 1e-300;

    /** Whether the search for the pressure that fills a vessel has ended at its floor. */
    static boolean isVacuum(Trial state) {
        return state.pressure < 2 * VACUUM;
    }

    /** By how much a state exceeds the value. */
    double miss(Trial state) {
        return -value
                + switch (property) {
                    case ENTHALPY -> state.enthalpy;
                    case INTERNAL_ENERGY -> state.internalEnergy();
                    case ENTROPY -> state.entropy;
                    case VOLUME -> state.volume();
                };
    }

    /**
     * How far ln T, or ln p for a volume, would be past the answer if nothing reacted. Reaction only shortens the way
     * (Le Chatelier), so this is the error on a scale that needs no other.
     */
    double distance(Trial state) {
        if (property == Property.VOLUME) {
            double distance = Math.log(value / state.volume());
            return distance > 0 && isVacuum(state) ? 0 : distance;
        }
        // The floor keeps the sign right on a user's fit whose heat capacity is negative.
        double capacity = Math.max(state.frozenHeatCapacity, 0.1 * Substance.GAS_CONSTANT * state.moles());
        return miss(state) / (property == Property.ENTROPY ? capacity : capacity * state.temperature);
    }
}
