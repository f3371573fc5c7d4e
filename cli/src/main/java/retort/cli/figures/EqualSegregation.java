package retort.cli.figures;

import java.io.IOException;
import java.util.List;
import retort.cli.view.Axis;
import retort.cli.view.Plot;
import retort.cli.view.Series;

/** Conversion against J under the five partial models: J alone does not fix the conversion (Rippin 1967). */
final class EqualSegregation implements Figure {
    private static final String NAME = "equal-segregation";

    @Override
    public Plot draw(Scenarios scenarios) throws IOException {
        Results results = scenarios.run(NAME);
        Plot plot = new Plot(
                NAME,
                results.title(),
                Axis.linear("Degree of segregation J").from(0).to(1),
                Axis.linear("Conversion"));
        for (String model : List.of("consecutive", "parallel", "two-environment", "iem", "coalescence")) {
            Results curve = results.where("models[0].type", model);
            double[] segregation = curve.swept("models[0].segregation");
            double[] conversion = curve.numbers("models", "partial", "conversion", "A");
            plot.add(
                    model.equals("coalescence")
                            ? Series.markers(model, segregation, conversion)
                            : Series.line(model, segregation, conversion));
        }
        return plot;
    }
}
