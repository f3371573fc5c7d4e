package retort.cli.scenario;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What the points of one block of a sweep may share: compiled kinetics, a basis to restart from. A block runs on one
 * thread and starts with an empty workspace, so that no digit depends on how the sweep is divided.
 */
public final class Workspace {
    private record Kept(Object key, Object value) {}

    private final Map<Class<?>, Kept> latest = new HashMap<>();
    private final Map<Class<?>, Kept> ofRun;
    private final int threads;
    private final boolean onlyChecks;
    private long point;

    /** The workspace of a run that may use this many threads. */
    public Workspace(int threads) {
        this(new HashMap<>(), threads, false);
    }

    private Workspace(Map<Class<?>, Kept> ofRun, int threads, boolean onlyChecks) {
        this.ofRun = ofRun;
        this.threads = threads;
        this.onlyChecks = onlyChecks;
    }

    /** The workspace for scenarios that are read to find their faults, and never solved. */
    public static Workspace forCheck() {
        return new Workspace(new HashMap<>(), 1, true);
    }

    /** Whether nothing will be solved, so that a reader should skip costly work that can find no fault. */
    public boolean onlyChecks() {
        return onlyChecks;
    }

    /** An empty workspace for one block of the same run. The blocks use the cores, so each has one thread. */
    public Workspace forBlock() {
        return new Workspace(ofRun, 1, onlyChecks);
    }

    /** How many threads one solve may use. */
    public int threads() {
        return threads;
    }

    /** The index of the sweep's point that is being solved, from which random seeds derive; 0 outside a sweep. */
    public long point() {
        return point;
    }

    public void moveTo(long index) {
        point = index;
    }

    /**
     * The value of this type that was last made in this block if its key is equal, and otherwise a new one. A list of
     * the nodes that it is built from makes a good key; a constant key gives a holder for warm starts.
     */
    public <T> T reuse(Class<T> type, Object key, Supplier<T> make) {
        return reuse(latest, type, key, make);
    }

    /** The same for the whole run, for an immutable value that is costly to make, such as the content of a file. */
    public <T> T share(Class<T> type, Object key, Supplier<T> make) {
        synchronized (ofRun) {
            return reuse(ofRun, type, key, make);
        }
    }

    private static <T> T reuse(Map<Class<?>, Kept> store, Class<T> type, Object key, Supplier<T> make) {
        Kept kept = store.get(type);
        if (kept == null || !kept.key().equals(key)) {
            kept = new Kept(key, make.get());
            store.put(type, kept);
        }
        return type.cast(kept.value());
    }
}
