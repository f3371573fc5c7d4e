package retort.mixing;

/** What becomes of the heat of reaction. Density and heat capacity are constant. Later releases may add cases. */
public sealed interface Energy {
    /** The fluid stays at the feed's temperature. */
    record Isothermal() implements Energy {}

    /**
     * The heat stays in the fluid: ρc·dT/dt = Σ (−ΔH)·r.
     *
     * @param heatCapacity ρc, per volume of fluid
     */
    record Adiabatic(double heatCapacity) implements Energy {
        public Adiabatic {
            Require.positive("heatCapacity", heatCapacity);
        }
    }

    /**
     * All of the fluid exchanges heat with a coolant: ρc·dT/dt = Σ (−ΔH)·r − Ua·(T − Tc).
     *
     * @param heatCapacity ρc, per volume of fluid
     * @param wallCoefficient Ua, the heat-transfer coefficient times the wall's area per volume of fluid
     * @param coolantTemperature Tc in K
     */
    record Cooled(double heatCapacity, double wallCoefficient, double coolantTemperature) implements Energy {
        public Cooled {
            Require.positive("heatCapacity", heatCapacity);
            Require.positive("coolantTemperature", coolantTemperature);
            Require.notNegative("wallCoefficient", wallCoefficient);
        }
    }
}
