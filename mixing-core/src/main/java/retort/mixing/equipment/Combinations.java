package retort.mixing.equipment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The steady states of units that are joined without a loop: each state of one, with each state of the next. */
final class Combinations {
    /** About the most steady states that a network lists. Those of units side by side multiply without end. */
    static final int MOST = 243;

    /** A choice of one state for each unit so far, linked backwards so that a long row is not copied at each unit. */
    private record Choice(@Nullable Choice earlier, Operation last) {}

    /** Gives a unit's states, after the given state of the unit before it, if there is one. */
    interface States {
        List<Operation> of(int unit, @Nullable Operation previous);
    }

    private Combinations() {}

    /** Returns the combinations, each built from its parts and the standing of the list. First choices come first. */
    static List<Operation> of(int units, States states, BiFunction<List<Operation>, Standing, Operation> join) {
        List<Choice> choices = new ArrayList<>();
        for (Operation first : states.of(0, null)) {
            choices.add(new Choice(null, first));
        }
        boolean complete = true;
        for (int unit = 1; unit < units; unit++) {
            List<Choice> longer = new ArrayList<>();
            for (Choice choice : choices) {
                complete &= longer.size() < MOST;
                for (Operation next : longer.size() < MOST ? states.of(unit, choice.last()) : List.<Operation>of()) {
                    longer.add(new Choice(choice, next));
                }
            }
            choices = longer;
        }
        List<Operation> joined = new ArrayList<>();
        for (Choice choice : choices) {
            List<Operation> parts = new ArrayList<>();
            Standing standing = new Standing(true, null, complete);
            for (Choice link = choice; link != null; link = link.earlier()) {
                parts.add(link.last());
                standing = link.last().standing().and(standing);
            }
            Collections.reverse(parts);
            joined.add(join.apply(parts, standing));
        }
        return joined;
    }
}
