package retort.cli.scenario.tracer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import retort.cli.scenario.Workspace;

/** Keeps the last few records and fits of a run, so that a sweep reads, treats and fits each of its records once. */
public final class Memo {
    /** A record of a million rows takes 16 MB at each stage. */
    private static final int KEPT = 8;

    private final Map<List<Object>, Object> values = new LinkedHashMap<>(2 * KEPT, 0.75f, true);

    private Memo() {}

    /** The value for this key, which must determine it. */
    public static <T> T get(Workspace workspace, Class<T> type, List<?> key, Supplier<T> make) {
        Memo memo = workspace.share(Memo.class, "", Memo::new);
        List<Object> typedKey = List.of(type, key);
        synchronized (memo) {
            Object value = memo.values.get(typedKey);
            if (value == null) {
                value = make.get();
                memo.values.put(typedKey, value);
                if (memo.values.size() > KEPT) {
                    memo.values.remove(memo.values.keySet().iterator().next());
                }
            }
            return type.cast(value);
        }
    }
}
