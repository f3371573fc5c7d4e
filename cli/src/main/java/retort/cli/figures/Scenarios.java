package retort.cli.figures;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import retort.cli.catalog.Documents;
import retort.cli.input.Resources;
import retort.cli.input.Source;
import retort.cli.result.Status;
import retort.cli.result.Tree;
import retort.cli.scenario.Document;
import retort.cli.scenario.SolverException;
import retort.cli.study.Study;

/** Runs the scenario files that are bundled with this package, and remembers which were used. */
final class Scenarios {
    private final int threads;
    private final Map<String, String> used = new LinkedHashMap<>();

    Scenarios(int threads) {
        this.threads = threads;
    }

    /** Solves the scenario with this name, without its ".json". No figure is drawn from a doubtful result. */
    Results run(String name) throws IOException {
        String file = name + ".json";
        String text = Resources.text(Scenarios.class, file);
        used.put(file, text);
        Document document = Documents.parse(new Source(file, text), Path.of(""));
        List<Tree> points = new Study(document).results(threads);
        for (Tree point : points) {
            Object status = point.get("status");
            if (!Status.OK.word().equals(status) && !Status.OPTIMAL.word().equals(status)) {
                throw new SolverException("a point of the bundled " + file + " is " + status);
            }
        }
        return new Results(document.title(), points);
    }

    /** The text of each file that has been run, by its name. */
    Map<String, String> used() {
        return used;
    }
}
