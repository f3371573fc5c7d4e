package retort.mixing.kinetics;

/**
 * Arrhenius' law: k(T) = value · exp(−(E/R)(1/T − 1/T₀)).
 *
 * @param value k at the reference temperature
 * @param referenceTemperature T₀ in K; infinite when {@code value} is the pre-exponential factor
 * @param activationEnergy E in J/mol
 */
public record RateConstant(double value, double referenceTemperature, double activationEnergy) {
    /** R in J/(mol K). */
    public static final double GAS_CONSTANT = 8.314462618;

    public RateConstant {
        if (!(value >= 0) || Double.isInfinite(value)) {
            throw new IllegalArgumentException("a rate constant must be finite and not negative, but is " + value);
        }
        if (!(referenceTemperature > 0)) {
            throw new IllegalArgumentException(
                    "the reference temperature must be above 0 K, but is " + referenceTemperature);
        }
        if (!Double.isFinite(activationEnergy)) {
            throw new IllegalArgumentException("the activation energy must be finite, but is " + activationEnergy);
        }
    }

    /** Returns a constant that does not depend on temperature. */
    public static RateConstant of(double value) {
        return arrhenius(value, 0);
    }

    /** Returns k(T) = factor · exp(−E/RT). */
    public static RateConstant arrhenius(double factor, double activationEnergy) {
        return new RateConstant(factor, Double.POSITIVE_INFINITY, activationEnergy);
    }

    /** Returns k at a temperature in K. */
    public double at(double temperature) {
        return activationEnergy == 0
                ? value
                : value * Math.exp(activationEnergy / GAS_CONSTANT * (1 / referenceTemperature - 1 / temperature));
    }
}
