package retort.cli.figures;

import java.io.IOException;
import retort.cli.view.Axis;
import retort.cli.view.Plot;
import retort.cli.view.Series;

/**
 * The share of B that ends up in the by-product of A + B → R, R + B → S, against the rate of mixing (Bourne, Kozicki
 * and Rys 1981). The scenario has τ = 1, so each model's rate is also its product with τ.
 */
final class ByProduct implements Figure {
    private static final String NAME = "by-product";

    @Override
    public Plot draw(Scenarios scenarios) throws IOException {
        Results results = scenarios.run(NAME);
        Results exchange = results.where("models[0].type", "iem");
        Results transfer = results.where("models[0].type", "two-environment");
        double[] exchangeRate = exchange.numbers("models", "partial", "exchangeRate");
        double[] transferRate = transfer.numbers("models", "partial", "transferRate");
        Axis mixing = Axis.log("Mixing rate × τ");
        return new Plot(
                        NAME,
                        results.title(),
                        mixing,
                        Axis.linear("Yield of S from B").from(0))
                .line("iem", exchangeRate, byProduct(exchange, "partial"))
                .line("two-environment", transferRate, byProduct(transfer, "partial"))
                .add(Series.line("maximum-mixedness", transferRate, byProduct(transfer, "maximum-mixedness"))
                        .grey());
    }

    private static double[] byProduct(Results results, String model) {
        return results.numbers("models", model, "yield", "S");
    }
}
