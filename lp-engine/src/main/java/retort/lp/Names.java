package retort.lp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The distinct names of the rows, or of the columns. A missing name is made up only when someone asks for it. */
final class Names {
    private final String kind;
    private final String prefix;
    private final List<@Nullable String> names;
    private final Map<String, Integer> indices;

    Names(String kind, String prefix) {
        this(kind, prefix, new ArrayList<>(), new HashMap<>());
    }

    private Names(String kind, String prefix, List<@Nullable String> names, Map<String, Integer> indices) {
        this.kind = kind;
        this.prefix = prefix;
        this.names = names;
        this.indices = indices;
    }

    Names copy() {
        return new Names(kind, prefix, new ArrayList<>(names), new HashMap<>(indices));
    }

    int size() {
        return names.size();
    }

    void add(@Nullable String name) {
        if (name != null && indices.putIfAbsent(name, names.size()) != null) {
            throw new IllegalArgumentException("there is already a " + kind + " named " + name);
        }
        names.add(name);
    }

    String get(int index) {
        String name = names.get(index);
        if (name != null) {
            return name;
        }
        String madeUp = prefix + (index + 1);
        while (indices.containsKey(madeUp)) {
            madeUp += "_";
        }
        return madeUp;
    }

    int indexOf(String name) {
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
