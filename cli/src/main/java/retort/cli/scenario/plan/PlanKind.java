package retort.cli.scenario.plan;

import java.util.List;
import java.util.stream.Stream;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.scenario.Document;
import retort.cli.scenario.Kind;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.Workspace;
import retort.cli.scenario.lp.Solving;
import retort.lp.plan.PlanProgram;

/** The scenario that describes a plant, and leaves the rows of its linear program to Retort. */
public final class PlanKind implements Kind {
    @Override
    public String name() {
        return "plan";
    }

    @Override
    public String meaning() {
        return "The most profitable way to run a plant of purchases, units, blends and tanks, or a reaction network.";
    }

    @Override
    public List<Field> fields() {
        return Stream.concat(PlanFields.ALL.stream(), Solving.FIELDS.stream()).toList();
    }

    @Override
    public Scenario read(Document document, Workspace workspace) {
        Node root = document.root();
        PlanProgram planned = new PlanReader(root).read();
        return new PlanScenario(
                planned, PlanFields.PERIODS.isIn(root), new Solving(planned.program(), root, workspace));
    }
}
