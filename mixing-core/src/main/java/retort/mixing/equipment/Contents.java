package retort.mixing.equipment;

import retort.mixing.curve.Curve;

/** A unit with what it holds at time 0. */
public interface Contents {
    /** Returns the outlet over time, for as long as the inlet is given. */
    Curve respond(Curve inlet, Conditions conditions);
}
