package retort.cli.scenario.equilibrium;

import java.util.ArrayList;
import java.util.List;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.units.Dimension;
import retort.cli.input.units.Units;
import retort.cli.scenario.Document;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.Workspace;
import retort.cli.view.Numbers;
import retort.equilibrium.mixture.Hold;
import retort.equilibrium.mixture.MixtureProblem;
import retort.equilibrium.mixture.Products;
import retort.equilibrium.mixture.Reactant;
import retort.equilibrium.mixture.Substance;

/** Reads the form that gives a feed and the state to hold. */
final class MixtureReader {
    static final Shape TEMPERATURE_SHAPE =
            Shape.quantity(Dimension.TEMPERATURE).positive().atMost(1e6);
    private static final Shape PRESSURE_SHAPE =
            Shape.quantity(Dimension.PRESSURE).atLeast(1e-100).atMost(1e100);

    static final Field HOLD = Field.optional(
            "hold",
            Shape.choice("TP", "HP", "SP", "TV", "UV", "SV"),
            "Which two of temperature T, pressure P, enthalpy H, entropy S, internal energy U and volume V keep the"
                    + " values of the unreacted feed. The default is `TP`.");
    static final Field TEMPERATURE = Field.optional(
            "temperature",
            TEMPERATURE_SHAPE,
            "The temperature of the unreacted feed, which `TP` and `TV` hold. A `feed` needs it.");
    static final Field PRESSURE = Field.optional(
            "pressure",
            PRESSURE_SHAPE,
            "The pressure of the unreacted feed. A `feed` needs it, unless `volume` is given.");
    static final Field VOLUME = Field.optional(
            "volume",
            Shape.quantity(Dimension.VOLUME).atLeast(1e-100).atMost(1e100),
            "For `TV`, `UV` and `SV`, in place of `pressure`: the vessel's volume, in m³ unless `units` says otherwise. The feed may then have no gas.");
    static final Field FINAL_PRESSURE = Field.optional(
            "finalPressure",
            PRESSURE_SHAPE,
            "After the equilibrium that `hold` gives, the mixture is brought to this pressure at constant entropy, as in a nozzle, a turbine or a compressor.");

    private MixtureReader() {}

    static Scenario read(Document document, Workspace workspace) {
        Node root = document.root();
        Units units = document.units();
        Hold hold = Hold.valueOf(HOLD.text(root, "TP"));
        double temperature = temperature(TEMPERATURE.in(root), units);
        DataSource source = DataSource.read(document, workspace);
        List<String> warnings = new ArrayList<>();
        List<Reactant> feed = new FeedReader(source, units, hold, temperature, TEMPERATURE.in(root), warnings)
                .read(FeedReader.FEED.in(root));
        List<Substance> fed = new ArrayList<>();
        boolean gasIsFed = false;
        for (Reactant reactant : feed) {
            fed.add(reactant.substance());
            gasIsFed |= reactant.moles() > 0 && !reactant.substance().isCondensed();
        }
        Products products = ProductsReader.read(root, source, fed, workspace);
        fed.addAll(products.substances());
        warnings.addAll(source.data().warnings(fed));
        if (ProductsReader.IONS.bool(root, false)
                && ProductsReader.SPECIES.isIn(root)
                && !ProductsReader.hasIons(products)) {
            warnings.add("\"ions\" has no effect beside \"species\"; list the ions and e- there.");
        }
        requireVolumeToFit(root, hold, gasIsFed, products);
        if (hold.holdsTemperature()) {
            requireSomeProductInRange(products, temperature, TEMPERATURE.in(root));
        }
        double volumeUnit =
                Document.UNITS.isIn(root) ? units.convert(Node.of("1 m^3", root.location()), Dimension.VOLUME) : 1;
        MixtureProblem problem = VOLUME.isIn(root)
                ? MixtureProblem.inVessel(products, feed, hold, temperature, VOLUME.quantity(root, units) / volumeUnit)
                : MixtureProblem.of(products, feed, hold, temperature, PRESSURE.quantity(root, units));
        if (FINAL_PRESSURE.isIn(root)) {
            problem = problem.thenIsentropicTo(FINAL_PRESSURE.quantity(root, units));
        }
        return new MixtureScenario(problem, MethodChoice.read(root), root, volumeUnit, workspace, warnings);
    }

    /** Rounded to 1e-9 K if it has a unit, so that "32 degF" is on the end of a range and not a rounding error past it. */
    static double temperature(Node field, Units units) {
        double kelvin = units.convert(field, Dimension.TEMPERATURE);
        return field.is(Node.Type.NUMBER) || kelvin < 1 ? kelvin : Math.rint(kelvin * 1e9) / 1e9;
    }

    private static void requireVolumeToFit(Node root, Hold hold, boolean gasIsFed, Products products) {
        Node volume = VOLUME.find(root);
        if (volume != null && !hold.holdsVolume()) {
            throw volume.error("goes only with a \"hold\" of TV, UV or SV; " + hold + " needs \"pressure\"");
        }
        if (volume != null && PRESSURE.isIn(root)) {
            throw volume.error("does not go with \"pressure\", since the feed's gas and either one fix the other");
        }
        if (hold.holdsVolume() && volume == null && !gasIsFed) {
            throw HOLD.in(root)
                    .error(
                            hold
                                    + " holds the volume of the feed's gas, but the feed has no gas; give \"volume\" in place of \"pressure\"");
        }
        if (hold.holdsVolume() && products.gasCount() == 0) {
            throw HOLD.in(root).error(hold + " needs a gas among the products, to fill the volume");
        }
    }

    private static void requireSomeProductInRange(Products products, double temperature, Node field) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = 0;
        for (Substance product : products.substances()) {
            if (product.covers(temperature)) {
                return;
            }
            lowest = Math.min(lowest, product.minTemperature());
            highest = Math.max(highest, product.maxTemperature());
        }
        throw field.error(Numbers.brief(temperature, 7)
                + " K is outside the temperature range of every product; their data begin at "
                + Numbers.brief(lowest, 7) + " K and end at " + Numbers.brief(highest, 7) + " K");
    }
}
