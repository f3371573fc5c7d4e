package retort.equilibrium.mixture;

import java.util.List;

/** The standard properties of each product at one temperature, which are NaN for a product that is out of range. */
final class Energies {
    final Products products;
    final double temperature;

    /** h°/RT. */
    final double[] enthalpy;

    /** s°/R. */
    final double[] entropy;

    /** Whether any product is in range. */
    final boolean any;

    Energies(Products products, double temperature) {
        this.products = products;
        this.temperature = temperature;
        List<Substance> substances = products.substances();
        enthalpy = new double[substances.size()];
        entropy = new double[enthalpy.length];
        Substance.tabulate(substances, temperature, enthalpy, entropy);
        boolean found = false;
        for (int j = 0; j < enthalpy.length && !found; j++) {
            found = covers(j);
        }
        any = found;
    }

    boolean covers(int product) {
        return Double.isFinite(enthalpy[product] - entropy[product]);
    }

    /** c = g°/RT, plus ln(p / 1 bar) for a gas. */
    double[] coefficients(double pressure) {
        double compression = compression(pressure);
        double[] c = new double[enthalpy.length];
        for (int j = 0; j < c.length; j++) {
            c[j] = covers(j)
                    ? enthalpy[j] - entropy[j] + (j < products.gasCount() ? compression : 0)
                    : Double.POSITIVE_INFINITY;
        }
        return c;
    }

    static double compression(double pressure) {
        return Math.log(pressure / Substance.STANDARD_PRESSURE);
    }
}
