package retort.cli.scenario.equilibrium;

import java.util.ArrayList;
import java.util.List;
import retort.cli.input.InputException;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.scenario.Document;
import retort.cli.scenario.Kind;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.Workspace;

/** The kind {@code equilibrium}. */
public final class EquilibriumKind implements Kind {
    private static final List<Field> FROM_DATA = List.of(
            FeedReader.FEED,
            MixtureReader.HOLD,
            MixtureReader.TEMPERATURE,
            MixtureReader.PRESSURE,
            MixtureReader.VOLUME,
            MixtureReader.FINAL_PRESSURE,
            ProductsReader.SPECIES,
            ProductsReader.OMIT,
            ProductsReader.IONS,
            DataSource.THERMO);
    private static final List<Field> FROM_COEFFICIENTS = List.of(CoefficientReader.TOTALS, CoefficientReader.PHASES);

    @Override
    public String name() {
        return "equilibrium";
    }

    @Override
    public String meaning() {
        return "The composition of least free energy, from a feed and thermodynamic data, or from totals and coefficients.";
    }

    @Override
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>(FROM_DATA);
        fields.addAll(FROM_COEFFICIENTS);
        fields.addAll(List.of(MethodChoice.METHOD, MethodChoice.ITERATIONS, CompositionView.TRACE));
        return fields;
    }

    @Override
    public Scenario read(Document document, Workspace workspace) {
        Node root = document.root();
        if (FeedReader.FEED.isIn(root)) {
            refuse(root, FROM_COEFFICIENTS, "\"feed\", whose species and totals come from thermodynamic data");
            return MixtureReader.read(document, workspace);
        }
        if (CoefficientReader.PHASES.isIn(root)) {
            refuse(root, FROM_DATA, "\"phases\", whose coefficients c already hold the temperature and pressure");
            return CoefficientReader.read(root, workspace);
        }
        throw root.error(
                "an equilibrium needs either \"feed\", \"temperature\" and \"pressure\", or \"totals\" and \"phases\"");
    }

    private static void refuse(Node root, List<Field> foreign, String form) {
        for (Field field : foreign) {
            if (field.isIn(root)) {
                throw new InputException(field.in(root).location().key(), "does not go with " + form);
            }
        }
    }
}
