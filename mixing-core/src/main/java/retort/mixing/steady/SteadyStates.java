package retort.mixing.steady;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.mixing.ReactorException;
import retort.mixing.rates.RateStructure;
import retort.mixing.rates.RateSystem;

/**
 * The steady states of one piece of equipment. Where the form of the rates allows only one, Newton's method finds it.
 * Otherwise they are searched for by {@link Continuation} and from many {@link Starts}.
 */
public final class SteadyStates {
    /** Roots closer than this, relatively, are one: a double root is found only to the square root of rounding. */
    private static final double SAME = 1e-6;

    private static final int STARTS = 48;

    /** The most states that each buy further starts, and the most between which others are looked for. */
    private static final int MOST_REWARDED = 20;

    private static final int MOST_PAIRED = 12;

    /** The shares of the effort that searching may take. The rest is kept for the state that start-up reaches. */
    private static final double ONE_SEARCH = 0.15;

    private static final double ALL_SEARCHES = 0.6;

    /** Beyond this many unknowns a full search takes minutes, so only a cold and a reacted start are tried. */
    private static final int MAX_SEARCHED = 1500;

    private final Balances balances;
    private final Newton newton;
    private final List<Root> roots = new ArrayList<>();
    private final List<Boolean> stable = new ArrayList<>();
    private boolean complete = true;

    /** The share of the effort at which the search must end. */
    private double searchEnd;

    private int reached;
    private @Nullable String unsettled;

    private SteadyStates(Balances balances) {
        this.balances = balances;
        newton = new Newton(balances);
    }

    /**
     * Finds the steady states.
     *
     * @throws ReactorException if there is none to be found
     */
    public static SteadyStates of(Balances balances) {
        SteadyStates states = new SteadyStates(balances);
        states.find();
        return states;
    }

    /** Returns the index of every state, with that of {@link #reached} first. */
    public int[] reachedFirst() {
        int[] order = new int[roots.size()];
        for (int k = 0; k < order.length; k++) {
            order[k] = (reached + k) % order.length;
        }
        return order;
    }

    /** Returns one of the states. */
    public Root root(int index) {
        return roots.get(index);
    }

    /** Tells whether the search ran its course, and was not cut short for the work that it took. */
    public boolean isComplete() {
        return complete;
    }

    /** Tells whether every small upset of one of the states dies away. */
    public boolean isStable(int index) {
        return stable.get(index);
    }

    /** Returns the index of the state reached by a start from feed, or of the one that such a start circles. */
    public int reached() {
        return reached;
    }

    /** Returns null if a start from feed settles, and otherwise what the equipment does, as the end of a sentence. */
    public @Nullable String unsettled() {
        return unsettled;
    }

    private void find() {
        RateStructure structure = balances.rates().structure();
        if (structure.allowsOneSteadyState()) {
            double[] unreacted = balances.filledWith(balances.inlet());
            Root root = newton.from(unreacted);
            root = root == null ? newton.relaxing(unreacted) : root;
            if (root != null && (!structure.mayOscillate() || balances.isStable(root.nonNegative()))) {
                roots.add(root);
                stable.add(true);
                return;
            }
            add(root);
        }
        StartUp startUp = StartUp.of(balances, newton);
        unsettled = startUp.unsettled();
        reached = Math.max(0, add(startUp.root()));
        if (!structure.allowsOneSteadyState() || roots.isEmpty()) {
            search();
        }
        if (roots.isEmpty()) {
            throw noneFound(balances.busiest(startUp.last()));
        }
    }

    private ReactorException noneFound(double[] state) {
        RateSystem rates = balances.rates();
        return rates.hasRunAway(state)
                ? rates.failure(state)
                : new ReactorException("no steady state was found: the reactor " + unsettled + "; at "
                        + rates.layout().describe(state) + " the fastest reaction is " + rates.fastestReaction(state));
    }

    private void search() {
        searchEnd = Math.min(ALL_SEARCHES, balances.effort().shareSpent() + ONE_SEARCH);
        Starts starts = new Starts(balances.rates(), balances.inlet());
        add(newton.relaxing(balances.filledWith(starts.reacted(0.999))));
        if (balances.size() <= MAX_SEARCHED) {
            for (Root crossing : new Continuation(balances, newton).crossings(this::maySearch)) {
                add(crossing);
            }
            add(newton.from(balances.filledWith(balances.inlet())));
            add(newton.from(balances.filledWith(starts.reacted(1))));
            // Each new state suggests that there are more, and so buys further starts.
            for (int n = 0; n < STARTS * Math.min(Math.max(1, roots.size()), MOST_REWARDED) && maySearch(); n++) {
                add(newton.from(balances.filledWith(starts.next())));
                if (balances.size() > balances.rates().size() && roots.size() > 1) {
                    add(newton.from(starts.patchwork(roots)));
                }
            }
        }
        addStatesBetween();
    }

    private boolean maySearch() {
        complete &= balances.effort().shareSpent() < searchEnd;
        return complete;
    }

    /** Between two stable states lies an unstable one. */
    private void addStatesBetween() {
        int known = Math.min(roots.size(), MOST_PAIRED);
        for (int a = 0; a < known; a++) {
            for (int b = 0; b < a; b++) {
                if (stable.get(a) && stable.get(b)) {
                    double[] middle = roots.get(a).x().clone();
                    for (int i = 0; i < middle.length; i++) {
                        middle[i] = (middle[i] + roots.get(b).x()[i]) / 2;
                    }
                    add(newton.from(middle));
                }
            }
        }
    }

    /** Returns the root's index, or −1 if there is no root. */
    private int add(@Nullable Root root) {
        if (root == null) {
            return -1;
        }
        for (int index = 0; index < roots.size(); index++) {
            if (newton.distance(root.x(), roots.get(index).x()) < SAME) {
                return index;
            }
        }
        roots.add(root);
        stable.add(balances.isStable(root.nonNegative()));
        return roots.size() - 1;
    }
}
