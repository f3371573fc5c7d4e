package retort.cli.study.grid;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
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
    private final Document document;
    private final double[] shown;
    private final String unit;

    Listed(List<Node> nodes, Document document) {
        this.nodes = nodes;
        this.document = document;
        shown = new double[nodes.size()];
        for (int i = 0; i < shown.length; i++) {
            if (!(reported(i) instanceof Double converted)) {
                Arrays.fill(shown, Double.NaN);
                unit = "";
                return;
            }
            shown[i] = converted;
        }
        String first = Quantity.of(nodes.get(0)).unitText();
        unit = nodes.stream().allMatch(node -> Quantity.of(node).unitText().equals(first)) ? first : "";
        if (!unit.isEmpty()) {
            Arrays.setAll(shown, i -> Quantity.of(nodes.get(i)).value());
        }
    }

    List<Node> nodes() {
        return nodes;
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
        return Reported.value(nodes.get(index), document);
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
        DoubleSummaryStatistics range = Arrays.stream(shown).summaryStatistics();
        return range.getMin() > 0 && range.getMax() >= WIDE * range.getMin();
    }
}
