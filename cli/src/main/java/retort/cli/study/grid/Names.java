package retort.cli.study.grid;

import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.cli.input.Node;

/** The names of a table's cases, or the remarks on them. They go into the results as they are, and set nothing. */
record Names(List<String> names) implements Values {
    @Override
    public int size() {
        return names.size();
    }

    @Override
    public @Nullable Node node(int index) {
        return null;
    }

    @Override
    public Object reported(int index) {
        return names.get(index);
    }

    @Override
    public double shown(int index) {
        return Double.NaN;
    }

    @Override
    public String unit() {
        return "";
    }

    @Override
    public boolean logarithmic() {
        return false;
    }
}
