package retort.rtd;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.rtd.curve.Mixture;

/** Vessels one after another: residence times add, so means and variances add and the measures convolve. */
public final class Series extends Composite implements Rtd {
    private final List<Rtd> parts;
    private final double mean;
    private final double variance;

    /** The parts are in the order of flow, which does not matter to the distribution but does to a reaction. */
    public Series(List<? extends Rtd> parts) {
        if (parts.isEmpty()) {
            throw new InvalidRtdException("parts", "needs at least one part");
        }
        this.parts = List.copyOf(parts);
        mean = parts.stream().mapToDouble(Rtd::mean).sum();
        variance = parts.stream().mapToDouble(Rtd::variance).sum();
    }

    /** The vessels, in the order of flow. */
    public List<Rtd> parts() {
        return parts;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return variance;
    }

    @Override
    Mixture compose() {
        List<Rtd> stages = new ArrayList<>();
        collectStages(stages);
        return Mixture.series(
                stages.stream().map(Series::simplest).map(Composite::mixtureOf).toList());
    }

    /** A convolution evaluates its curves a million times, and one tank's is the cheaper as an exponential. */
    private static Rtd simplest(Rtd stage) {
        return stage instanceof TanksInSeries row && row.n() == 1 ? new StirredTank(row.tau()) : stage;
    }

    private void collectStages(List<Rtd> stages) {
        for (Rtd part : parts) {
            if (part instanceof Series inner) {
                inner.collectStages(stages);
            } else if (part instanceof StirredTank tank) {
                addTanks(stages, new TanksInSeries(1, tank.tau()));
            } else if (part instanceof TanksInSeries tanks) {
                addTanks(stages, tanks);
            } else {
                stages.add(part);
            }
        }
    }

    /** Rows of tanks of one size join into a longer row, with no convolution. */
    private static void addTanks(List<Rtd> stages, TanksInSeries tanks) {
        double size = tanks.tau() / tanks.n();
        for (int i = 0; i < stages.size(); i++) {
            if (stages.get(i) instanceof TanksInSeries row && Math.abs(row.tau() / row.n() - size) <= 1e-14 * size) {
                stages.set(i, new TanksInSeries(row.n() + tanks.n(), row.tau() + tanks.tau()));
                return;
            }
        }
        stages.add(tanks);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Series series && parts.equals(series.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return "Series" + parts;
    }
}
