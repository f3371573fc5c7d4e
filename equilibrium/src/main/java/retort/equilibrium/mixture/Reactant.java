package retort.equilibrium.mixture;

/**
 * One part of a feed.
 *
 * @param substance what is fed
 * @param moles how much of it, which may be 0
 * @param temperature the one in K at which its enthalpy, entropy and volume are taken
 */
public record Reactant(Substance substance, double moles, double temperature) {
    public Reactant {
        if (!(moles >= 0 && Double.isFinite(moles) && temperature > 0 && Double.isFinite(temperature))) {
            throw new IllegalArgumentException(
                    substance + " needs a finite amount, 0 or more, and a temperature above 0 K");
        }
    }
}
