package retort.cli.scenario.equilibrium;

import java.util.List;
import retort.cli.result.Status;
import retort.cli.result.Tree;
import retort.cli.scenario.Answer;
import retort.cli.view.Numbers;
import retort.cli.view.Presentation;
import retort.cli.view.Table;
import retort.equilibrium.Certificate;
import retort.equilibrium.Equilibrium;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.solver.Method;

/** What both forms say of an answer's proof, and of a problem that has no answer. */
final class Verdicts {
    private Verdicts() {}

    /** Adds the potentials and the certificate to a result, and gives the certificate's branch. */
    static Tree addProof(Equilibrium answer, Certificate certificate, Tree result) {
        Tree potentials = result.branch("potentials");
        List<String> balances = answer.problem().system().balances();
        for (int i = 0; i < balances.size(); i++) {
            potentials.add(balances.get(i), answer.hasFinitePotential(i) ? answer.potential(i) : Double.NaN);
        }
        return result.branch("certificate")
                .add("balanceResidual", certificate.balanceResidual())
                .add("traceResidual", certificate.traceResidual())
                .add("dualityGap", certificate.dualityGap());
    }

    static Status status(Equilibrium answer, boolean converged, MethodChoice choice, List<String> warnings) {
        if ((choice.method() == Method.DANTZIG_GRID || choice.method() == Method.DANTZIG_COLUMNS)
                && hasTraces(answer)) {
            warnings.add(
                    "The method " + choice.word()
                            + " resolves amounts only to about 1e-5 of the whole, so smaller ones are estimates; auto gets them right.");
        }
        if (!converged) {
            warnings.add("The method " + choice.word()
                    + " did not reach its tolerance; the certificate says how far off this estimate is."
                    + (choice.method() == Method.AUTO ? "" : " The method auto is more robust."));
        }
        return converged ? Status.OK : Status.INACCURATE;
    }

    private static boolean hasTraces(Equilibrium answer) {
        double all = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < answer.problem().system().speciesCount(); j++) {
            all += answer.moles(j);
            least = answer.moles(j) > 0 ? Math.min(least, answer.moles(j)) : least;
        }
        return least < 1e-5 * all;
    }

    static void showProof(Equilibrium answer, Certificate certificate, Presentation presentation) {
        presentation.evidence("Certificate, relative to the feed: the balances hold to "
                + Numbers.brief(certificate.balanceResidual(), 1) + ", and the duality gap is "
                + Numbers.brief(certificate.dualityGap(), 1) + ".");
        presentation.details(more -> {
            Table table = new Table("potentials", "Potentials, in units of RT")
                    .columns("balance", "total")
                    .column("potential", 10);
            List<String> balances = answer.problem().system().balances();
            for (int i = 0; i < balances.size(); i++) {
                table.row(
                        balances.get(i),
                        answer.problem().total(i),
                        answer.hasFinitePotential(i) ? answer.potential(i) : Double.NaN);
            }
            more.add(table);
        });
    }

    static Answer infeasible(EquilibriumProblem problem, List<String> conflict, List<String> warnings) {
        return new Answer(Status.INFEASIBLE, new Tree().add("conflict", conflict), warnings, () -> {
            Table table = new Table("conflict", "Balances that conflict").columns("balance", "total");
            for (String balance : conflict) {
                table.row(balance, problem.total(problem.system().balances().indexOf(balance)));
            }
            return new Presentation()
                    .add(table)
                    .answer(
                            conflict.size() == 1
                                    ? "No amounts of these species meet the balance of " + conflict.get(0) + "."
                                    : "No amounts of these species meet the balances of " + list(conflict)
                                            + " together.")
                    .note("Change the amounts, or allow a species that holds what is left over.");
        });
    }

    static Answer unbounded(List<String> species) {
        return new Answer(
                Status.UNBOUNDED,
                new Tree().add("growing", species),
                List.of(),
                () -> new Presentation()
                        .answer("The free energy has no minimum: no balance limits the growth of " + list(species)
                                + "."));
    }

    /** "A", "A and B", "A, B and C". */
    static String list(List<String> names) {
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
