package retort.mixing.equipment;

import java.util.List;
import retort.mixing.rates.StateLayout;

/** A piece of equipment with one inlet and one outlet. States are arrays as {@link StateLayout} lays them out. */
public interface Unit {
    /** Returns how old the fluid in it is. */
    Ages ages();

    /** Returns the mean residence time. */
    double tau();

    /** Returns how many tanks and tubes it is made of. */
    default int parts() {
        return 1;
    }

    /** Tells whether any part of it is fed by another part that it cannot act back on. */
    default boolean hasStages() {
        return false;
    }

    /** Returns its steady states. The first is the one that each of its parts reaches from a start full of feed. */
    List<Operation> steadyStates(double[] inlet, Conditions conditions);

    /** Returns it full of one state. */
    Contents filledWith(double[] state);
}
