package retort.cli.study.block;

import java.util.ArrayList;
import java.util.List;
import retort.cli.result.Status;
import retort.cli.view.Numbers;

/**
 * One point's result.
 *
 * @param remarks the cause of a failure, or the point's warnings; kept even when {@code outputs} leaves them out
 */
public record Row(Status status, List<String> remarks, Layout layout, double[] numbers, String[] texts) {
    /** The swept values in words, "rtd.n = 2, rtd.tau = 0.5", with quantities in the units of the results. */
    public String describe() {
        List<String> parts = new ArrayList<>();
        for (Layout.Cell cell : layout.cells()) {
            if (cell.path().startsWith(Layout.SWEPT)) {
                String value = switch (cell.type()) {
                    case NUMBER -> Numbers.brief(numbers[cell.slot()], 5);
                    case TRUTH -> Boolean.toString(numbers[cell.slot()] != 0);
                    case TEXT, COMPOUND -> texts[cell.slot()];
                };
                parts.add(cell.path().substring(Layout.SWEPT.length()) + " = " + value);
            }
        }
        return String.join(", ", parts);
    }
}
