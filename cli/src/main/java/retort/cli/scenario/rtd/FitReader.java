package retort.cli.scenario.rtd;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import retort.cli.input.Node;
import retort.cli.input.shape.Shape;
import retort.cli.input.units.Units;
import retort.cli.scenario.tracer.Fits.Request;
import retort.cli.scenario.tracer.TracerRun;
import retort.rtd.Rtd;
import retort.rtd.fit.FlowModel;

/** Reads which models are to be fitted to a tracer record. */
final class FitReader {
    static final String ALL = "all";
    static final String BEST = "best";

    /** The names of {@link FlowModel#STANDARD}, written out so that a run without a fit loads none of it. */
    private static final List<String> NAMES =
            List.of("tanks-in-series", "dispersion", "open-dispersion", "delay-and-tanks", "tank-with-bypass");

    private static final int MOST_MODELS = 20;

    private FitReader() {}

    /** A model, a list of them, or the word that stands for all the standard ones. */
    static Shape shape(String word) {
        List<String> words = new ArrayList<>(NAMES);
        words.add(word);
        Shape name = Shape.choice(words.toArray(new String[0]));
        return Shape.either(
                name,
                WrittenModel.SHAPE,
                Shape.listOf(Shape.either(name, WrittenModel.SHAPE)).sized(0, MOST_MODELS));
    }

    /** @param reader turns the description of a vessel into its distribution */
    static List<Request> read(Node node, TracerRun run, Units units, Function<Node, Rtd> reader) {
        List<Request> requests = new ArrayList<>();
        for (Node item : node.is(Node.Type.LIST) ? node.items() : List.of(node)) {
            if (item.is(Node.Type.OBJECT)) {
                requests.add(new Request(WrittenModel.read(item, units, reader), item, true));
                continue;
            }
            boolean isNamed = NAMES.contains(item.text());
            for (FlowModel model : FlowModel.STANDARD) {
                if (isNamed
                        ? model.name().equals(item.text())
                        : model != FlowModel.TANK_WITH_BYPASS || run.canShowBypass()) {
                    requests.add(new Request(model, item, isNamed));
                }
            }
        }
        Set<String> names = new HashSet<>();
        for (Request request : requests) {
            if (!names.add(request.model().name())) {
                throw request.where()
                        .error("two models are called \"" + request.model().name()
                                + "\", but results are listed by name");
            }
        }
        return requests;
    }
}
