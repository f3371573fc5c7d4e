package retort.cli.study.grid;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.cli.input.Node;
import retort.cli.input.units.Quantity;
import retort.cli.scenario.Document;

/** Values that were written out one by one. They may be anything: numbers, quantities, names or whole objects. */
final class Listed implements Values {
    /** Values that span this ratio would crowd at one end of a linear axis. */
    private static final double WIDE = 100;

    private final List<Node> nodes;
    private final List<@Nullable Object> reported;
    private final double[] shown;
    private final String unit;

    Listed(List<Node> nodes, Document document) {
        this.nodes = nodes;
        reported = nodes.stream().map(node -> Reported.value(node, document)).toList();
        shown = new double[nodes.size()];
        if (!reported.stream().allMatch(Double.class::isInstance)) {
            Arrays.fill(shown, Double.NaN);
            unit = "";
            return;
        }
        List<Quantity> written = nodes.stream().map(Quantity::of).toList();
        boolean oneUnit = written.stream().map(Quantity::unitText).distinct().count() == 1;
        Arrays.setAll(
                shown,
                i -> !oneUnit && reported.get(i) instanceof Double converted
                        ? converted
                        : written.get(i).value());
        unit = oneUnit ? written.get(0).unitText() : "";
    }

    @Override
    public int size() {
        return nodes.size();
    }

    @Override
    public Node node(int index) {
        return nodes.get(index);
    }

    @Override
    public @Nullable Object reported(int index) {
        return reported.get(index);
    }

    @Override
    public double shown(int index) {
        return shown[index];
    }

    @Override
    public String unit() {
        return unit;
    }

    @Override
    public boolean logarithmic() {
        var range = Arrays.stream(shown).summaryStatistics();
        return range.getMin() > 0 && range.getMax() >= WIDE * range.getMin();
    }
}
