package retort.rtd;

/**
 * A time at which a distribution is not smooth.
 *
 * @param time the residence time
 * @param mass the share of the flow that stays for exactly this time; 0 if only the density is not smooth
 * @param singular whether the density just after it may hold a fractional power of t − time, so that it or a
 *     derivative is unbounded and an integrator should grade its steps; otherwise it has at most a jump or a kink
 */
public record Breakpoint(double time, double mass, boolean singular) {}
