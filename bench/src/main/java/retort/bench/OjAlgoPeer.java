package retort.bench;

import java.time.Duration;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import retort.lp.LinearProgram;
import retort.lp.Terms;

/** A minimization in ojAlgo's modelling layer, to be solved once with ojAlgo's defaults. */
final class OjAlgoPeer {
    private final ExpressionsBasedModel model = new ExpressionsBasedModel();

    OjAlgoPeer(LinearProgram program, Duration limit) {
        model.options.time_abort = limit.toMillis();
        for (int j = 0; j < program.columnCount(); j++) {
            bound(model.addVariable().weight(program.cost(j)), program.columnLower(j), program.columnUpper(j));
        }
        for (int i = 0; i < program.rowCount(); i++) {
            Expression row = model.addExpression();
            bound(row, program.rowLower(i), program.rowUpper(i));
            Terms terms = program.row(i);
            for (int k = 0; k < terms.size(); k++) {
                row.set(terms.index(k), terms.value(k));
            }
        }
    }

    private static void bound(ModelEntity<?> entity, double lower, double upper) {
        if (Double.isFinite(lower)) {
            entity.lower(lower);
        }
        if (Double.isFinite(upper)) {
            entity.upper(upper);
        }
    }

    LpWorker.Answer solve() {
        Optimisation.Result result = model.minimise();
        String status = switch (result.getState()) {
            case OPTIMAL, DISTINCT -> "optimal";
            case INFEASIBLE -> "infeasible";
            case UNBOUNDED -> "unbounded";
            default -> "stopped";
        };
        return new LpWorker.Answer(status, result.getValue(), 0);
    }
}
