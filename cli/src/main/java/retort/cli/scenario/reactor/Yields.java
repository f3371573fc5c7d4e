package retort.cli.scenario.reactor;

import java.util.ArrayList;
import java.util.List;
import retort.cli.result.Tree;
import retort.cli.view.Numbers;
import retort.cli.view.Presentation;
import retort.cli.view.Table;
import retort.mixing.ReactorResult;

/** The yields that a scenario asks for, which may be none, and how they are shown. */
record Yields(List<Yield> all) {
    /** Adds them to one model's part of the result tree. */
    void addTo(Tree model, ReactorResult result) {
        if (all.isEmpty()) {
            return;
        }
        Tree ofFeed = model.branch("yield");
        Tree selectivity = model.branch("selectivity");
        for (Yield one : all) {
            ofFeed.add(one.product(), one.ofFeed(result));
            selectivity.add(one.product(), one.selectivity(result));
        }
        if (model.get("standardError") instanceof Tree errors) {
            Tree ofYield = errors.branch("yield");
            for (Yield one : all) {
                ofYield.add(
                        one.product(), one.standardError(result.standardError().orElseThrow()));
            }
        }
    }

    void addTo(Presentation presentation, List<Solved> solved) {
        if (all.isEmpty()) {
            return;
        }
        Table table = new Table("yields", "Yield and selectivity").columns("model");
        for (Yield one : all) {
            table.column("yield of " + label(one), 4).column("selectivity to " + one.product(), 4);
            if (one.factor() != 1) {
                presentation.note("One mole of " + one.product() + " counts as " + Numbers.brief(one.factor()) + " of "
                        + one.reactant() + ".");
            }
        }
        for (Solved model : solved) {
            List<Object> row = new ArrayList<>(List.of(model.name()));
            for (Yield one : all) {
                row.add(one.ofFeed(model.result()));
                row.add(one.selectivity(model.result()));
            }
            table.rowOf(row);
        }
        presentation.add(table);
    }

    static String label(Yield one) {
        return one.product() + " from " + one.reactant();
    }
}
