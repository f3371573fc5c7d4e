package retort.cli.figures;

import java.io.IOException;
import retort.cli.view.Axis;
import retort.cli.view.Plot;
import retort.cli.view.Series;

/** E for plug flow, a stirred tank and a vessel between them, all with mean 1, after Tsai (1968, Figs. 2 to 4). */
final class ResidenceTimes implements Figure {
    private static final String NAME = "residence-times";

    /** The order of the vessels in the scenario's sweep. */
    private static final int PLUG_FLOW = 0;

    private static final int STIRRED_TANK = 1;
    private static final int BETWEEN = 2;

    @Override
    public Plot draw(Scenarios scenarios) throws IOException {
        Results results = scenarios.run(NAME);
        double[] times = results.along(PLUG_FLOW, "curve", "time");
        // E leaves out point masses. Plug flow is a single one, at its mean, as large as the rise of F.
        double[] rise = results.along(PLUG_FLOW, "curve", "F");
        double[] mass = {rise[rise.length - 1] - rise[0]};
        double[] mean = {results.numbers("mean")[PLUG_FLOW]};
        return new Plot(
                        NAME,
                        results.title(),
                        Axis.linear("Time t/τ").to(3),
                        Axis.linear("Density τ·E").to(1.2))
                .add(Series.impulses("plug flow (a point mass)", mean, mass))
                .line("stirred tank", times, results.along(STIRRED_TANK, "curve", "E"))
                .line("four tanks in series", times, results.along(BETWEEN, "curve", "E"));
    }
}
