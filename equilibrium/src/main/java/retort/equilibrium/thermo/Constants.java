package retort.equilibrium.thermo;

/** The constants and conventions that all thermodynamic data are brought to. */
public final class Constants {
    /** R, in J/(mol K). */
    public static final double GAS_CONSTANT = 8.314462618;

    /** The pressure of the standard state, in Pa. */
    public static final double STANDARD_PRESSURE = 1e5;

    /** The symbol under which a formula counts electrons. */
    public static final String ELECTRON = "E";

    private Constants() {}
}
