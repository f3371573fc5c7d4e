package retort.cli.figures;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import retort.cli.output.ExhibitFiles;
import retort.cli.output.OutputFolder;
import retort.cli.view.Exhibit;

/** All the bundled figures. */
public final class Figures {
    private Figures() {}

    private static List<Figure> all() {
        List<Figure> all = new ArrayList<>();
        all.add(new ConversionProfiles("first-order", "k·τ"));
        all.add(new ConversionProfiles("second-order", "k·c₀·τ"));
        all.add(new ConversionProfiles("half-order", "k·τ/√c₀"));
        all.add(new ConversionProfiles("adiabatic", "k(T₀)·c₀·τ"));
        all.add(new ResidenceTimes());
        all.add(new EqualSegregation());
        all.add(new ByProduct());
        all.add(new KramersPair());
        all.add(new RecycleSegregation());
        all.add(new Convergence());
        return all;
    }

    /** Writes each figure as SVG, with its numbers as CSV and the scenarios that it came from, and returns them. */
    public static List<Exhibit> write(Path path, boolean force, int threads) throws IOException {
        try (OutputFolder folder = new OutputFolder(path, "figures", force)) {
            Scenarios scenarios = new Scenarios(threads);
            List<Exhibit> plots = new ArrayList<>();
            for (Figure figure : all()) {
                plots.add(figure.draw(scenarios));
            }
            ExhibitFiles.write(plots, folder);
            scenarios.used().forEach(folder::write);
            folder.commit();
            return plots;
        }
    }
}
