package retort.cli.scenario.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import retort.lp.plan.Flow;
import retort.lp.plan.Limit;
import retort.lp.plan.Operation;
import retort.lp.plan.Plan;
import retort.lp.plan.PlanProgram;
import retort.lp.plan.Worth;

/** How a plant is best run, and what its limits are worth. */
record Optimum(PlanProgram planned, Operation operation, List<Worth> worths, boolean hasPeriods) {
    Plan plan() {
        return planned.plan();
    }

    IntStream periods() {
        return IntStream.range(0, plan().periods().size());
    }

    double amount(Flow.Type type, String owner, int period) {
        return operation.amount(Flow.of(type, owner), period);
    }

    /** The sum over all periods. */
    double total(Flow flow) {
        return periods().mapToDouble(t -> operation.amount(flow, t)).sum();
    }

    /** The limits that cost something, the dearest first. */
    List<Worth> bottlenecks() {
        return worths.stream()
                .filter(worth -> worth.perUnit() > 0)
                .sorted(Comparator.comparingDouble(Worth::perUnit).reversed())
                .toList();
    }

    /** The qualities that every component of a product has, and so its blend. */
    List<String> qualitiesOf(String product) {
        List<Set<String>> given = Objects.requireNonNull(plan().products().get(product)).components().stream()
                .map(stream -> plan().qualities().getOrDefault(stream, Map.of()).keySet())
                .toList();
        return given.get(0).stream()
                .filter(quality -> given.stream().allMatch(some -> some.contains(quality)))
                .toList();
    }

    String name(Limit limit) {
        return name(limit, plan(), hasPeriods);
    }

    static String name(Limit limit, Plan plan, boolean withPeriod) {
        return PlanFields.path(limit) + (withPeriod ? " (" + plan.periods().get(limit.period()) + ")" : "");
    }
}
