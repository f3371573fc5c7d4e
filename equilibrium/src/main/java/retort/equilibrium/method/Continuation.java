package retort.equilibrium.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The sure way to the right phases. The constraints S ≤ 1 of the dual become penalties: maximise π·b − εN Σₖ Sₖ^(1/ε),
 * where N is the size of the feed. That is smooth, concave and unconstrained, and gives every phase the amount
 * N·S^(1/ε), so there is nothing to decide. As ε falls, the amounts of the phases present settle and the others dive.
 * It is the exponential penalty of Cominetti and Dussault, J. Optim. Theory Appl. 83 (1994) 285.
 */
final class Continuation {
    /** The factor by which ε falls from one level to the next. */
    private static final double SHRINK = 0.25;

    /** The rounding of ln S, divided by a smaller ε, would drown the amounts. */
    private static final double SMALLEST_PENALTY = 1e-11;

    private static final int STEPS_PER_LEVEL = 200;

    /** A guess that raises a phase by more than this, in ln x̄, has overshot a bend of the path. */
    private static final double JUMP = 3;

    /** A guess that overshoots is shortened by this factor, and dropped once it is shorter than the least. */
    private static final double SHORTENING = 0.7;

    private static final double LEAST_EXTRAPOLATION = 0.01;

    /** A phase that falls by more than this from one level to the next, in ln x̄, is diving. */
    private static final double DIVE = 1;

    /** The species within this of the largest, in ln x, are named as growing with it. */
    private static final double RUNAWAY_COMPANIONS = 7;

    /** A phase that outgrows the feed by e⁶⁰ grows on nothing. */
    private static final double RUNAWAY = 60;

    private final Components basis;
    private final PenalisedDual dual;
    private final double[] earlierLogPhase;

    /** The components of the last level, which a search from that level may have exchanged since. */
    private final int[] components;

    /** The log activities of all species on the last two levels, which unlike v do not depend on the components. */
    private double[] last;

    private double[] beforeLast;

    private int level;
    private int iterations;

    /** Starts from the optimum of the linear program. */
    Continuation(Components basis) {
        this.basis = basis;
        dual = new PenalisedDual(basis, 1 / SHRINK);
        last = new double[basis.species];
        beforeLast = new double[basis.species];
        earlierLogPhase = new double[basis.phases()];

        components = basis.component.clone();
        basis.logActivities(last);
    }

    int iterations() {
        return iterations;
    }

    /** Solves for the next smaller ε. Returns false if there is none. */
    boolean descend() {
        if (dual.penalty < SMALLEST_PENALTY) {
            return false;
        }
        System.arraycopy(dual.logPhase, 0, earlierLogPhase, 0, dual.logPhase.length);
        dual.penalty *= SHRINK;
        restoreComponents();
        guessLevel();

        for (int steps = 0; steps < STEPS_PER_LEVEL && !dual.improve(); steps++) {
            iterations++;
        }
        double[] spare = beforeLast;
        beforeLast = last;
        last = spare;
        System.arraycopy(dual.logActivity, 0, last, 0, last.length);
        System.arraycopy(basis.component, 0, components, 0, components.length);
        level++;
        return true;
    }

    /** The path is nearly straight in ε, except where a phase is about to appear. */
    private void guessLevel() {
        double extrapolation = level < 2 ? 0 : SHRINK;
        while (true) {
            moveTo(extrapolation);
            dual.evaluate();
            if (extrapolation == 0 || !somePhaseJumped()) {
                return;
            }
            extrapolation = extrapolation > LEAST_EXTRAPOLATION ? SHORTENING * extrapolation : 0;
        }
    }

    private boolean somePhaseJumped() {
        for (int k = 0; k < dual.logPhase.length; k++) {
            if (dual.logPhase[k] > earlierLogPhase[k] + JUMP) {
                return true;
            }
        }
        return false;
    }

    private void restoreComponents() {
        System.arraycopy(components, 0, basis.component, 0, components.length);
        basis.rebuild();
    }

    private void moveTo(double extrapolation) {
        for (int i = 0; i < basis.balances; i++) {
            if (basis.open[i]) {
                int j = components[i];
                basis.logActivity[i] = last[j] + extrapolation * (last[j] - beforeLast[j]);
            }
        }
    }

    /** Whether two levels are there to be compared, as {@link #propose} needs. */
    boolean canPropose() {
        return level > 2;
    }

    /** Sets the potentials to this level's, and makes present the phases whose amounts have settled. */
    void propose(Assemblage phases) {
        restoreComponents();
        moveTo(0);
        phases.clear();
        for (int q = 0; q < phases.mixtureCount; q++) {
            if (settled(phases.mixtures[q])) {
                phases.add(phases.mixtures[q], dual.logPhase[phases.mixtures[q]]);
            }
        }
        int[] largestFirst = Arrays.stream(phases.pure, 0, phases.pureCount)
                .filter(j -> settled(basis.phaseOf[j]))
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -dual.logMoles[j]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int j : largestFirst) {
            int row = freeRowWithSmallestComponent(j, phases);
            if (row >= 0) {
                phases.pin(row, j);
            }
        }
    }

    /** Of the rows that a species is in and no pure phase has taken, or −1 if there is none. */
    private int freeRowWithSmallestComponent(int species, Assemblage phases) {
        int row = -1;
        for (int i = 0; i < basis.balances; i++) {
            if (basis.open[i]
                    && !phases.pinned[i]
                    && basis.nu[i][species] != 0
                    && (row < 0 || dual.logMoles[basis.component[i]] < dual.logMoles[basis.component[row]])) {
                row = i;
            }
        }
        return row;
    }

    private boolean settled(int phase) {
        return dual.logPhase[phase] > earlierLogPhase[phase] - DIVE;
    }

    /** The species that grow without limit, if any do. */
    List<String> runaways() {
        double largest = Arrays.stream(dual.logMoles).max().orElse(0);
        List<String> names = new ArrayList<>();
        for (int j = 0; largest > dual.logFeed + RUNAWAY && j < dual.logMoles.length; j++) {
            if (dual.logMoles[j] > largest - RUNAWAY_COMPANIONS) {
                names.add(basis.system.species(j).name());
            }
        }
        return names;
    }
}
