package retort.cli.scenario.design;

import java.util.ArrayList;
import java.util.List;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.scenario.Document;
import retort.cli.scenario.Kind;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.Workspace;
import retort.cli.scenario.reactor.ReactorKind;

/** The kind {@code reactor}, with the studies that may be asked of it. */
public final class ReactorStudies implements Kind {
    private static final List<Field> STUDIES =
            List.of(DesignReader.DESIGN, CalibrationReader.CALIBRATE, BestRtdScenario.BEST_RTD);

    private final Kind reactor = new ReactorKind();

    @Override
    public String name() {
        return reactor.name();
    }

    @Override
    public String meaning() {
        return reactor.meaning();
    }

    @Override
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>(reactor.fields());
        fields.addAll(STUDIES);
        return fields;
    }

    @Override
    public Scenario read(Document document, Workspace workspace) {
        Node root = document.root();
        Field asked = null;
        for (Field study : STUDIES) {
            if (study.isIn(root) && asked != null) {
                throw study.in(root).error("cannot stand beside \"" + asked.name() + "\": run one study at a time");
            }
            asked = study.isIn(root) ? study : asked;
        }
        if (asked == null) {
            return reactor.read(document, workspace);
        }
        Document plain = document.withRoot(root.without(asked.name()));
        if (asked == DesignReader.DESIGN) {
            return DesignReader.read(asked.in(root), plain, workspace);
        }
        return asked == CalibrationReader.CALIBRATE
                ? CalibrationReader.read(asked.in(root), plain, workspace)
                : BestRtdScenario.read(asked.in(root), plain, workspace);
    }
}
