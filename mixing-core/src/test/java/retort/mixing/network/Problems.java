package retort.mixing.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import retort.mixing.Energy;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.kinetics.RateConstant;
import retort.mixing.kinetics.RateLaw;
import retort.mixing.kinetics.Reaction;
import retort.rtd.Compartments;
import retort.rtd.Parallel;
import retort.rtd.PlugFlow;
import retort.rtd.Recycle;
import retort.rtd.Rtd;
import retort.rtd.Series;
import retort.rtd.StirredTank;

/** Problems that several tests of networks share. */
final class Problems {
    private Problems() {}

    static ReactorProblem of(Rtd rtd, Reaction... reactions) {
        return ReactorProblem.of(List.of(reactions), Map.of("A", 1.0), rtd);
    }

    /** A → B with E = 80 kJ/mol, which heats the feed from 300 K by the given rise. */
    static ReactorProblem exothermic(Rtd rtd, double k, double rise) {
        RateLaw law = new RateLaw.PowerLaw(new RateConstant(k, 300, 8e4), Map.of());
        return of(rtd, Reaction.of("A -> B", law).withHeatOfReaction(-rise))
                .withTemperature(300)
                .withEnergy(new Energy.Adiabatic(1));
    }

    /** Equal tanks in a row, of total volume 1, with the flow 1 through them and a back-flow between neighbours. */
    static Compartments row(int count, double backFlow) {
        List<Compartments.Tank> tanks = new ArrayList<>();
        List<Compartments.Flow> flows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            tanks.add(new Compartments.Tank("t" + i, 1.0 / count));
            flows.add(new Compartments.Flow(i == 0 ? "inlet" : "t" + (i - 1), "t" + i, i == 0 ? 1 : 1 + backFlow));
            flows.add(
                    i == 0
                            ? new Compartments.Flow("t" + (count - 1), "outlet", 1)
                            : new Compartments.Flow("t" + i, "t" + (i - 1), backFlow));
        }
        return new Compartments(tanks, flows);
    }

    /** One of each way to join units, with a bypass. */
    static Rtd nested() {
        return new Series(List.of(
                new StirredTank(0.3),
                new Parallel(List.of(
                        new Parallel.Branch(0.2, new PlugFlow(0)), new Parallel.Branch(0.8, new Recycle(1, 0.5)))),
                new PlugFlow(0.25)));
    }

    static double[] outlets(ReactorResult result, String species) {
        return result.steadyStates().stream()
                .mapToDouble(state -> state.outlet().concentration(species))
                .toArray();
    }
}
