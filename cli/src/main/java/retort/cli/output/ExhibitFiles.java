package retort.cli.output;

import java.util.List;
import retort.cli.output.svg.Sheet;
import retort.cli.output.svg.Svg;
import retort.cli.view.Exhibit;
import retort.cli.view.HeatMap;
import retort.cli.view.Listing;
import retort.cli.view.Plot;
import retort.cli.view.Table;

/** Writes exhibits as files: tables as CSV, listings as text, and pictures as SVG with their numbers beside them. */
public final class ExhibitFiles {
    private ExhibitFiles() {}

    public static void write(List<Exhibit> exhibits, OutputFolder folder) {
        for (Exhibit exhibit : exhibits) {
            if (exhibit instanceof Table table) {
                folder.write(folder.freeName(table.name(), ".csv") + ".csv", out -> Csv.write(table, out));
            } else if (exhibit instanceof Listing listing) {
                folder.write(folder.freeName(listing.name(), ".txt") + ".txt", listing.text());
            }
        }
        for (Exhibit exhibit : exhibits) {
            Svg.of(exhibit, Sheet.FILE).ifPresent(svg -> {
                boolean tabulated = exhibits.stream()
                        .anyMatch(
                                other -> other instanceof Table && other.name().equals(exhibit.name()));
                String name = folder.freeName(exhibit.name(), ".svg", tabulated ? ".svg" : ".csv");
                folder.write(name + ".svg", svg);
                if (!tabulated && exhibit instanceof Plot plot) {
                    folder.write(name + ".csv", out -> Csv.write(plot, out));
                } else if (!tabulated && exhibit instanceof HeatMap map) {
                    folder.write(name + ".csv", out -> Csv.write(map, out));
                }
            });
        }
    }
}
