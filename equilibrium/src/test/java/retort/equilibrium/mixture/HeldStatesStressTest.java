package retort.equilibrium.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static retort.equilibrium.mixture.Substance.GAS_CONSTANT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import retort.equilibrium.Certificate;

/** Random feeds under every hold. What is held is added up again here, from the amounts and the data alone. */
class HeldStatesStressTest {
    private static final int PROBLEMS = 300 * Integer.getInteger("fuzz.scale", 1);
    private static final ThermoData DATA = ThermoData.bundled();
    private static final List<Substance> FEEDS = DATA.all().stream()
            .filter(s -> s.hasFits() && !s.formula().containsKey(Substance.ELECTRON) && s.minTemperature() <= 300)
            .toList();
    private static final List<Substance> COMMON = Stream.of(
                    "H2", "O2", "N2", "H2O", "CO2", "CH4", "Ar", "H2O(L)", "C(gr)")
            .map(DATA::get)
            .toList();

    private record Totals(double moles, double volume, double enthalpy, double energy, double entropy) {
        static Totals of(List<Reactant> parts, double pressure) {
            double gas = parts.stream()
                    .filter(r -> !r.substance().isCondensed())
                    .mapToDouble(Reactant::moles)
                    .sum();
            double moles = 0;
            double pv = 0;
            double h = 0;
            double s = 0;
            for (Reactant r : parts) {
                moles += r.moles();
                h += r.moles() * r.substance().enthalpy(r.temperature());
                s += r.moles() * r.substance().entropy(r.temperature());
                if (!r.substance().isCondensed()) {
                    pv += r.moles() * GAS_CONSTANT * r.temperature();
                    s -= r.moles() * GAS_CONSTANT * (Math.log(r.moles()) - Math.log(gas) + Math.log(pressure / 1e5));
                }
            }
            return new Totals(moles, pv / pressure, h, h - pv, s);
        }
    }

    @Test
    void everyFeedKeepsWhatIsHeldOrIsBeyondTheData() {
        List<String> faults = new ArrayList<>();
        int found = 0;
        for (int seed = 0; seed < PROBLEMS; seed++) {
            MixtureProblem problem = random(new SplittableRandom(seed));
            MixtureResult result = new MixtureSolver().solve(problem);
            String fault;
            if (result instanceof MixtureResult.Solved solved) {
                fault = fault(problem, solved.state());
                found++;
            } else {
                fault = excuse(problem, result);
            }

            if (!fault.isEmpty()) {
                faults.add(seed + " " + problem.hold() + " " + problem.feed() + " at " + problem.pressure() + ": "
                        + fault);
            }
        }
        assertThat(faults).isEmpty();
        assertThat(found).isGreaterThan(PROBLEMS * 8 / 10);
    }

    /** A salt's data begin at 298.15 K, where its loss changes the free energy by less than two fits may differ. */
    @Test
    void aSmallJumpAtTheEndOfDataIsNoTransition() {
        assertThat(new MixtureSolver().solve(random(new SplittableRandom(10_076))))
                .isInstanceOfSatisfying(
                        MixtureResult.Unconverged.class,
                        stopped ->
                                assertThat(stopped.estimate().isAtEndOfData()).isTrue());
    }

    static MixtureProblem random(SplittableRandom random) {
        Map<Substance, Reactant> feed = new LinkedHashMap<>();
        double scale = Math.pow(10, random.nextDouble(-9, 9));
        for (int count = random.nextInt(1, 5); feed.size() < count; ) {
            List<Substance> pool = random.nextBoolean() ? COMMON : FEEDS;
            Substance s = pool.get(random.nextInt(pool.size()));
            // Whole numbers give exact stoichiometry, which is where phases vanish.
            double moles = random.nextBoolean() ? random.nextInt(1, 4) : Math.pow(10, random.nextDouble(-6, 1));
            double t = random.nextBoolean() && s.covers(298.15)
                    ? 298.15
                    : random.nextDouble(s.minTemperature(), Math.min(2500, s.maxTemperature()));
            feed.put(s, new Reactant(s, scale * moles, t));
        }
        Products products = Products.of(DATA, feed.keySet(), random.nextInt(8) == 0);
        Hold hold = Hold.values()[random.nextInt(1, products.gasCount() > 0 ? 6 : 3)];
        List<Reactant> reactants = List.copyOf(feed.values());
        double temperature = random.nextDouble(300, 4000);
        return hold.holdsVolume() && feed.keySet().stream().allMatch(Substance::isCondensed)
                ? MixtureProblem.inVessel(
                        products, reactants, hold, temperature, scale * Math.pow(10, random.nextDouble(-4, 1)))
                : MixtureProblem.of(products, reactants, hold, temperature, Math.pow(10, random.nextDouble(1, 8)));
    }

    static String fault(MixtureProblem problem, MixtureState state) {
        if (Double.isNaN(state.pressure()) && state.temperature() < 200) {
            return ""; // No gas has data here, so nothing can fill a vessel.
        }

        List<Reactant> products = new ArrayList<>();
        for (int j = 0; j < problem.products().substances().size(); j++) {
            if (state.equilibrium().moles(j) > 0) {
                products.add(new Reactant(
                        problem.products().substances().get(j),
                        state.equilibrium().moles(j),
                        state.temperature()));
            }
        }
        Totals before = Totals.of(problem.feed(), problem.pressure());
        Totals after = Totals.of(products, state.pressure());
        double r = Math.max(before.moles, after.moles) * GAS_CONSTANT;
        double heat = switch (problem.hold()) {
            case TP, TV -> state.temperature() - problem.temperature();
            case HP -> (after.enthalpy - before.enthalpy) / (r * state.temperature());
            case UV -> (after.energy - before.energy) / (r * state.temperature());
            case SP, SV -> (after.entropy - before.entropy) / r;
        };
        double room = problem.hold().holdsVolume()
                ? after.volume / problem.volume() - 1
                : state.pressure() / problem.pressure() - 1;
        Certificate proof = Certificate.of(state.equilibrium());
        // On a tabulated transition the two fits miss each other, so only the sides have exact certificates.
        double gap = state.isOnTransition() ? state.certificate().dualityGap() : proof.dualityGap();
        // The search stops within 1e-11 in ln T, which a heat capacity of 1,000 R would make 1e-8.
        boolean holds = Math.abs(heat) < 1e-8 && Math.abs(room) < 1e-9 && proof.balanceResidual() < 1e-10 && gap < 1e-9;
        return holds
                ? ""
                : "heat " + heat + ", room " + room + ", " + proof + " at " + state.temperature() + " K, "
                        + state.pressure() + " Pa";
    }

    /** An estimate is right only where a product's data end, and giving up only where those of the gases do. */
    static String excuse(MixtureProblem problem, MixtureResult result) {
        if (result instanceof MixtureResult.Unconverged stopped) {
            double t = stopped.estimate().temperature();
            boolean ends = problem.products().substances().stream()
                    .anyMatch(s -> s.minTemperature() == t || s.maxTemperature() == t);
            return ends && stopped.estimate().isAtEndOfData()
                    ? ""
                    : "not converged at " + t + " K: " + stopped.estimate().certificate();
        }
        boolean fair = result instanceof MixtureResult.BeyondData beyond
                && (beyond.above() ? beyond.limit() >= 6000 : beyond.limit() <= 298.15);
        return fair ? "" : result.toString();
    }
}
