package retort.mixing;

/**
 * One solution of a reactor's steady balances.
 *
 * @param outlet what leaves in this state
 * @param stable whether every small upset dies away
 */
public record SteadyState(FluidState outlet, boolean stable) {}
