package retort.cli.figures;

import java.io.IOException;
import retort.cli.view.Axis;
import retort.cli.view.Plot;

/** A tank and a tube in either order: one RTD, and two conversions of a second-order reaction (Kramers 1958). */
final class KramersPair implements Figure {
    private static final String NAME = "kramers-pair";

    @Override
    public Plot draw(Scenarios scenarios) throws IOException {
        Results tankFirst = scenarios.run("kramers-tank-then-tube");
        Results tubeFirst = scenarios.run("kramers-tube-then-tank");
        // The feed and the whole residence time are 1, so k is the Damköhler number.
        double[] damkohler = tankFirst.swept("reactions[0].k");
        return new Plot(
                        NAME,
                        "Kramers' pair: one RTD, two conversions (second order)",
                        Axis.log("Damköhler number k·c₀·τ"),
                        Axis.log("Unconverted share 1 − X"))
                .line("tank, then tube", damkohler, tankFirst.numbers("models", "network", "outlet", "A"))
                .line("tube, then tank", damkohler, tubeFirst.numbers("models", "network", "outlet", "A"))
                .line(
                        "segregated, in either order",
                        damkohler,
                        tubeFirst.numbers("models", "segregated", "outlet", "A"));
    }
}
