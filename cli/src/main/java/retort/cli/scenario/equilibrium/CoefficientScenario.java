package retort.cli.scenario.equilibrium;

import java.util.ArrayList;
import java.util.List;
import retort.cli.input.FieldPath;
import retort.cli.input.Node;
import retort.cli.result.Tree;
import retort.cli.scenario.Answer;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.Workspace;
import retort.cli.view.Axis;
import retort.cli.view.Numbers;
import retort.cli.view.Presentation;
import retort.cli.view.SweepView;
import retort.equilibrium.Certificate;
import retort.equilibrium.Equilibrium;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.EquilibriumResult;
import retort.equilibrium.solver.EquilibriumSolver;
import retort.equilibrium.solver.Method;

/** An equilibrium from totals and coefficients. */
record CoefficientScenario(
        EquilibriumProblem problem, MethodChoice choice, Node root, Workspace workspace, List<String> cautions)
        implements Scenario {
    @Override
    public Answer solve() {
        Method method = choice.method();
        EquilibriumResult result = workspace
                .reuse(EquilibriumSolver.Series.class, method, () -> new EquilibriumSolver(method).series())
                .solve(problem);
        if (result instanceof EquilibriumResult.Solved solved) {
            return answer(solved.equilibrium(), solved.certificate(), true);
        }
        if (result instanceof EquilibriumResult.Unconverged stopped) {
            return answer(stopped.estimate(), stopped.certificate(), false);
        }
        return result instanceof EquilibriumResult.Infeasible infeasible
                ? Verdicts.infeasible(problem, infeasible.conflict(), cautions)
                : Verdicts.unbounded(((EquilibriumResult.Unbounded) result).species());
    }

    private Answer answer(Equilibrium answer, Certificate certificate, boolean converged) {
        List<String> warnings = new ArrayList<>(cautions);
        Composition composition = new Composition(answer, null);
        Tree fields = new Tree().add("gibbs", answer.gibbs()).add("phases", composition.tree());
        Verdicts.addProof(answer, certificate, fields);
        IterationLog log = IterationLog.addTo(fields, problem, choice, warnings);
        return new Answer(Verdicts.status(answer, converged, choice, warnings), fields, warnings, () -> {
            Presentation presentation = new Presentation();
            log.show(presentation);
            new CompositionView(composition, root).show(presentation);
            Verdicts.showProof(answer, certificate, presentation);
            return presentation.answer((converged ? "The least free energy is" : "The last estimate has") + " G/RT = "
                    + Numbers.brief(answer.gibbs(), 10) + ".");
        });
    }

    @Override
    public void showSweep(SweepView sweep) {
        for (String quantity : problem.system().quantities()) {
            sweep.caption(FieldPath.of("totals", quantity).toString(), "Total " + quantity, "");
        }
        CompositionTrends.add(problem.system(), "", root, sweep);
        sweep.trend("gibbs", "Free energy", Axis.linear("G/RT")).curve("", "gibbs");
    }
}
