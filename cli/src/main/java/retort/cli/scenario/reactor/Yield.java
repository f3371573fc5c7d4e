package retort.cli.scenario.reactor;

import retort.mixing.ReactorResult;
import retort.mixing.Scatter;

/**
 * How much of a reactant ends up in a product.
 *
 * @param factor the moles of reactant that go into one mole of product
 * @param reactantFed the reactant's flow-weighted concentration in the feeds
 * @param productFed the same for the product
 */
record Yield(String product, String reactant, double factor, double reactantFed, double productFed) {
    /** Under this conversion, or under the model's error, a selectivity is a ratio of two errors. */
    private static final double LEAST_CONVERSION = 1e-12;

    /** The share of the reactant fed. */
    double ofFeed(ReactorResult result) {
        return factor * (result.outlet().concentration(product) - productFed) / reactantFed;
    }

    /** The share of the reactant consumed, or NaN if none is. */
    double selectivity(ReactorResult result) {
        double conversion = result.outlet().conversion(reactant);
        return conversion > Math.max(LEAST_CONVERSION, result.error()) ? ofFeed(result) / conversion : Double.NaN;
    }

    /** The standard error of the yield. */
    double standardError(Scatter errors) {
        return factor * errors.concentrations().getOrDefault(product, 0.0) / reactantFed;
    }
}
