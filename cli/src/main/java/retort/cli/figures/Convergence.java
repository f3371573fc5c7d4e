package retort.cli.figures;

import java.io.IOException;
import java.util.Arrays;
import retort.cli.input.FieldPath;
import retort.cli.view.Axis;
import retort.cli.view.Plot;
import retort.cli.view.Series;

/** How fast the four classical methods close in on the least free energy of the hydrazine problem. */
final class Convergence implements Figure {
    private static final String NAME = "hydrazine-convergence";

    /** About the rounding error of G/RT, below which an error cannot be told from none. */
    private static final double FLOOR = 1e-14;

    @Override
    public Plot draw(Scenarios scenarios) throws IOException {
        Results results = scenarios.run(NAME);
        // The sweep's first method is auto, whose certified answer is the yardstick.
        double least = results.numbers("gibbs")[0];
        Plot plot = new Plot(NAME, results.title(), Axis.linear("Iteration").from(0), Axis.log("Error of G/RT"));
        for (int point = 1; point < results.points().size(); point++) {
            double[] errors = Arrays.stream(results.along(point, "iterations", "gibbs"))
                    .map(gibbs -> Math.max(FLOOR, Math.abs(gibbs - least)))
                    .toArray();
            String method = String.valueOf(results.points().get(point).find(FieldPath.of("at", "method")));
            plot.add(Series.lineAndMarkers(method, results.along(point, "iterations", "iteration"), errors));
        }
        return plot;
    }
}
