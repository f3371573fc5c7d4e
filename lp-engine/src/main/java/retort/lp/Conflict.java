package retort.lp;

import java.util.List;

/**
 * Constraints and bounds that cannot all hold.
 *
 * @param members the constraints in order, then the bounds
 * @param irreducible whether the rest can hold once any one member is dropped. It is false when the search stopped early:
 *     the members still conflict, but fewer might.
 */
public record Conflict(List<Member> members, boolean irreducible) {
    public Conflict {
        members = List.copyOf(members);
    }

    /** The members by name: {@code demand} for a constraint, and {@code A (upper)} or {@code A (lower)} for a bound. */
    public List<String> names(LinearProgram program) {
        return members.stream().map(member -> member.name(program)).distinct().toList();
    }

    /**
     * One side of a constraint, or one bound of a column.
     *
     * @param variable the row or column
     * @param upper whether it is the upper limit or bound
     */
    public record Member(Variable variable, boolean upper) {
        /** The name as {@link Conflict#names} gives it. */
        public String name(LinearProgram program) {
            String name = variable.name(program);
            return variable.isRow() ? name : name + (upper ? " (upper)" : " (lower)");
        }
    }
}
