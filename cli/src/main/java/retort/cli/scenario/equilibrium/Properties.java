package retort.cli.scenario.equilibrium;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.cli.result.Tree;
import retort.cli.view.Numbers;
import retort.cli.view.Presentation;
import retort.cli.view.Table;
import retort.equilibrium.Phase;
import retort.equilibrium.mixture.Hold;
import retort.equilibrium.mixture.MixtureProblem;
import retort.equilibrium.mixture.MixtureState;

/** The properties of a final state, as a result and for people. */
final class Properties {
    private final MixtureProblem problem;
    private final @Nullable MixtureState initial;
    private final MixtureState state;
    private final double mass;
    private final double heatCapacity;

    Properties(MixtureProblem problem, MixtureState state) {
        this.problem = problem;
        this.state = state;
        initial = state.initial().orElse(null);
        mass = state.mass();
        heatCapacity = state.equilibriumHeatCapacity();
    }

    Tree tree(double volumeUnit) {
        Tree tree = new Tree()
                .add("temperature", state.temperature())
                .add("pressure", state.pressure())
                .add("volume", state.volume() * volumeUnit)
                .add("mass", mass)
                .add("molarMass", mass / state.moles());
        addEnergies(tree, 1);
        addEnergies(tree.branch("perMass"), mass);
        tree.add("onTransition", state.isOnTransition());
        if (changesPressure()) {
            tree.branch("isentropic")
                    .add("initialTemperature", initial == null ? problem.temperature() : initial.temperature())
                    .add("initialPressure", initial == null ? problem.pressure() : initial.pressure())
                    .add("enthalpyChange", enthalpyChange());
        }
        return tree;
    }

    private void addEnergies(Tree tree, double per) {
        tree.add("enthalpy", state.enthalpy() / per)
                .add("internalEnergy", state.internalEnergy() / per)
                .add("entropy", state.entropy() / per)
                .branch("heatCapacity")
                .add("frozen", state.frozenHeatCapacity() / per)
                .add("equilibrium", heatCapacity / per);
    }

    List<String> warnings() {
        MixtureState held = initial == null ? state : initial;
        if (!Double.isNaN(held.pressure())) {
            return List.of();
        }
        return List.of(
                "The pressure is unknown, since no gas that could form has data at "
                        + Numbers.brief(held.temperature(), 6)
                        + " K, or the vapour is thinner than 1e-300 Pa. The vessel is taken to hold only the condensed phases.");
    }

    private boolean changesPressure() {
        return problem.finalPressure().isPresent();
    }

    private double enthalpyChange() {
        return state.enthalpy() - (initial == null ? problem.feedEnthalpy() : initial.enthalpy());
    }

    void show(Presentation presentation) {
        presentation.add(new Table("properties", "")
                .columns("property", "value", "unit")
                .row("molar mass", 1e3 * mass / state.moles(), "g/mol")
                .row("enthalpy", state.enthalpy() / mass / 1e3, "kJ/kg")
                .row("entropy", state.entropy() / mass / 1e3, "kJ/(kg K)")
                .row("heat capacity, frozen", state.frozenHeatCapacity() / mass / 1e3, "kJ/(kg K)")
                .row("heat capacity, equilibrium", heatCapacity / mass / 1e3, "kJ/(kg K)"));
        presentation.answer("At equilibrium: " + conditions(state) + ", with " + phases() + ".");
        if (state.isOnTransition()) {
            presentation.note(
                    "This is on a phase transition, where what is held decides how much of each phase there is.");
        }
        if (changesPressure()) {
            presentation.note("The isentropic change from " + (initial == null ? "the feed" : conditions(initial))
                    + (enthalpyChange() < 0 ? " gives " : " takes ")
                    + Numbers.brief(Math.abs(enthalpyChange()) / mass / 1e3, 5) + " kJ/kg of work.");
        }
        if (problem.hold() != Hold.TP || changesPressure()) {
            presentation.evidence("What is held is met to " + Numbers.brief(state.heldResidual(), 1)
                    + ", as a relative error of temperature or pressure.");
        }
    }

    private static String conditions(MixtureState at) {
        String pressure =
                Double.isNaN(at.pressure()) ? "an unknown pressure" : Numbers.brief(at.pressure() / 1e5, 6) + " bar";
        return Numbers.brief(at.temperature(), 6) + " K and " + pressure;
    }

    private String phases() {
        List<Phase> phases = problem.products().system().phases();
        List<String> present = new ArrayList<>();
        for (int k = 0; k < phases.size(); k++) {
            double moles = state.equilibrium().phaseMoles(k);
            if (moles > 0) {
                present.add(Numbers.brief(moles, 5) + " mol of " + phases.get(k).name());
            }
        }
        return Verdicts.list(present);
    }
}
