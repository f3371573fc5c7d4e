package retort.cli.figures;

import java.io.IOException;
import retort.cli.view.Axis;
import retort.cli.view.Plot;

/**
 * Conversion in plug flow and in a stirred tank at both extremes of micromixing, after Douglas (1964) and Tsai (1968,
 * Figs. 9 to 11). The scenarios have k = 1 at the feed's temperature and c₀ = 1, so τ is the Damköhler number.
 *
 * @param damkohler that number as a formula
 */
record ConversionProfiles(String name, String damkohler) implements Figure {
    @Override
    public Plot draw(Scenarios scenarios) throws IOException {
        Results results = scenarios.run(name);
        double[] tau = results.swept("rtd.tau");
        Axis conversion = Axis.linear("Conversion").from(0).to(1);
        return new Plot(name, results.title(), Axis.log("Damköhler number " + damkohler), conversion)
                .line("plug flow", tau, conversion(results, "pfr"))
                .line("mixed tank", tau, conversion(results, "maximum-mixedness"))
                .line("segregated tank", tau, conversion(results, "segregated"));
    }

    private static double[] conversion(Results results, String model) {
        return results.numbers("models", model, "conversion", "A");
    }
}
