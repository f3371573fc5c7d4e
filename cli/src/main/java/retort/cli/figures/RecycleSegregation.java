package retort.cli.figures;

import java.io.IOException;
import retort.cli.view.Axis;
import retort.cli.view.Plot;

/** J of the recycle reactor against its ratio, after Rippin (1967) and Tsai (1968, Fig. 15). */
final class RecycleSegregation implements Figure {
    private static final String NAME = "recycle-segregation";

    @Override
    public Plot draw(Scenarios scenarios) throws IOException {
        Results results = scenarios.run(NAME);
        return new Plot(
                        NAME,
                        results.title(),
                        Axis.log("Recycle ratio R"),
                        Axis.linear("Degree of segregation J").from(0).to(1))
                .line("", results.swept("rtd.ratio"), results.numbers("models", "network", "segregation"));
    }
}
