package retort.cli.scenario.design;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import retort.cli.input.FieldPath;
import retort.cli.view.Numbers;
import retort.mixing.design.Goal;

/**
 * What a design asks for.
 *
 * @param objective what to make least or, if {@code maximizes}, greatest; null if there are only targets
 * @param demands the targets, then the constraints
 * @param flow the feed flow in the scenario's units, or NaN if no volume is wanted
 */
record Design(List<Span> spans, @Nullable Output objective, boolean maximizes, List<Demand> demands, double flow) {
    /** Where a result has its volume, if there is a flow. */
    static final FieldPath VOLUME = FieldPath.of("volume");

    /** Enough to tell a conversion of nine nines from 1. */
    static final int DIGITS = 10;

    /** A field and the range in which it may vary. */
    record Span(Knob knob, double low, double high) {
        /** A range of a decade or more is searched in equal ratios. */
        boolean logarithmic() {
            return low > 0 && high >= 10 * low;
        }

        /** The value at a place from 0 to 1. */
        double at(double place) {
            if (place <= 0 || place >= 1) {
                return place <= 0 ? low : high;
            }
            if (logarithmic()) {
                return low * Math.pow(high / low, place);
            }
            // From 0, a cube gives the small values the attention that a logarithm would.
            return low == 0 ? high * place * place * place : low + place * (high - low);
        }
    }

    /**
     * A target or a constraint.
     *
     * @param errorUnit by how much the output errs for each unit of a result's {@code error}, or 0 if that is unknown
     * @param margin how near the range comes to no conversion, full conversion or an empty outlet, in that unit. The
     *     size of a vessel that leaves a millionth of its feed hangs on that millionth.
     */
    record Demand(Output output, Goal.Limit limit, double errorUnit, double margin) {
        /** Nearer full conversion than this, a miss is judged against what is left unconverted. */
        private static final double NEARLY_FULL = 0.01;

        static Demand of(Output output, double min, double max, double errorUnit) {

            double margin = 1;
            double size = 0;
            for (double end : new double[] {min, max}) {
                double left = output.isConversion() && end < 1 ? 1 - end : 1;
                if (Double.isFinite(end) && end != 0) {
                    margin = errorUnit > 0 ? Math.min(margin, Math.min(left, Math.abs(end) / errorUnit)) : margin;
                    size = Math.max(size, left < NEARLY_FULL ? left / NEARLY_FULL : Math.abs(end));
                }
            }
            return new Demand(output, new Goal.Limit(min, max, size), errorUnit, margin);
        }

        String words() {
            if (limit.min() == limit.max()) {
                return output + " = " + Numbers.brief(limit.min(), DIGITS);
            }
            String least = Double.isFinite(limit.min()) ? "at least " + Numbers.brief(limit.min(), DIGITS) : "";
            String most = Double.isFinite(limit.max()) ? "at most " + Numbers.brief(limit.max(), DIGITS) : "";
            return output + " " + least + (least.isEmpty() || most.isEmpty() ? "" : " and ") + most;
        }
    }

    /** The objective, if there is one, and every output that has a demand. */
    List<Output> outputs() {
        return Stream.concat(Stream.ofNullable(objective), demands.stream().map(Demand::output))
                .toList();
    }

    Goal goal() {
        return new Goal(objective != null, demands.stream().map(Demand::limit).toList());
    }

    /** The output that the design is chiefly about. */
    Output headline() {
        return objective == null || (isVaried(objective) && !demands.isEmpty())
                ? demands.get(0).output()
                : objective;
    }

    boolean isVaried(Output output) {
        return spans.stream().anyMatch(span -> span.knob().path().equals(output.path()));
    }
}
