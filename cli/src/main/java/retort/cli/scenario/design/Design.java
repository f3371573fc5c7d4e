package retort.cli.scenario.design;

import java.util.List;
import org.jspecify.annotations.Nullable;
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

    /** A target or a constraint. */
    record Demand(Output output, Goal.Limit limit) {
        String words() {
            if (limit.min() == limit.max()) {
                return output + " = " + Numbers.brief(limit.min(), 7);
            }
            String least = Double.isFinite(limit.min()) ? "at least " + Numbers.brief(limit.min(), 7) : "";
            String most = Double.isFinite(limit.max()) ? "at most " + Numbers.brief(limit.max(), 7) : "";
            return output + " " + least + (least.isEmpty() || most.isEmpty() ? "" : " and ") + most;
        }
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
