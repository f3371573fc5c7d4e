package retort.lp.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The distinct names of the rows, or of the columns. A missing name is made up only when someone asks for it. */
public final class Names {
    private final String kind;
    private final String prefix;
    private final List<@Nullable String> names;
    private final Map<String, Integer> indices;

    /**
     * No names yet.
     *
     * @param kind "row" or "column", for messages
     * @param prefix what a name that is made up starts with
     */
    public Names(String kind, String prefix) {
        this(kind, prefix, new ArrayList<>(), new HashMap<>());
    }

    private Names(String kind, String prefix, List<@Nullable String> names, Map<String, Integer> indices) {
        this.kind = kind;
        this.prefix = prefix;
        this.names = names;
        this.indices = indices;
    }

    /** The wanted name, with underscores added until {@code indexOf} no longer finds it. */
    public static String fresh(String wanted, ToIntFunction<String> indexOf) {
        String name = wanted;
        while (indexOf.applyAsInt(name) >= 0) {
            name += "_";
        }
        return name;
    }

    public Names copy() {
        return new Names(kind, prefix, new ArrayList<>(names), new HashMap<>(indices));
    }

    public int size() {
        return names.size();
    }

    public void add(@Nullable String name) {
        if (name != null && indices.putIfAbsent(name, names.size()) != null) {
            throw new IllegalArgumentException("there is already a " + kind + " named " + name);
        }
        names.add(name);
    }

    public String get(int index) {
        String name = names.get(index);
        return name != null ? name : fresh(prefix + (index + 1), given -> indices.getOrDefault(given, -1));
    }

    /** The number that has this name, given or made up, or −1. */
    public int indexOf(String name) {
        Integer given = indices.get(name);
        if (given != null) {
            return given;
        }
        if (indices.size() < names.size() && name.matches(prefix + "[1-9]\\d{0,8}_*")) {
            int index = Integer.parseInt(name.substring(prefix.length()).replace("_", "")) - 1;
            return index < names.size() && get(index).equals(name) ? index : -1;
        }
        return -1;
    }
}
