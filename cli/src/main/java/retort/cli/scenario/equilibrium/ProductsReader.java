package retort.cli.scenario.equilibrium;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import retort.cli.input.Node;
import retort.cli.input.shape.Check;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.scenario.Workspace;
import retort.cli.view.Numbers;
import retort.equilibrium.mixture.Products;
import retort.equilibrium.mixture.Substance;

/** Reads which substances may form, and compiles them once for all the points of a sweep that agree on it. */
final class ProductsReader {

    static final Field SPECIES = Field.optional(
            "species",
            Shape.listOf(Shape.text()).sized(1, CoefficientReader.MOST_SPECIES),
            "The products to consider. The default is every gas and condensed phase made of the feed's elements, of which there may be 5,000.");
    static final Field OMIT = Field.optional(
            "omit",
            Shape.listOf(Shape.text()).sized(0, CoefficientReader.MOST_SPECIES),
            "Products to leave out, such as `C(gr)` where carbon is too slow to form.");
    static final Field IONS = Field.optional(
            "ions",
            Shape.bool(),
            "Whether the default products include charged species and the electron. The default is false.");

    private ProductsReader() {}

    static Products read(Node root, DataSource source, List<Substance> feeds, Workspace workspace) {
        List<Object> key = List.of(
                source.data(),
                List.copyOf(Products.elements(feeds)),
                names(SPECIES, root),
                names(OMIT, root),
                IONS.bool(root, false));
        // Kept for the block too, so that its warm starts do not depend on what another thread compiled last.
        return workspace.reuse(
                Products.class, key, () -> workspace.share(Products.class, key, () -> compile(root, source, feeds)));
    }

    /** Whether ions are left out only by default, and not because the scenario says so. */
    static boolean ignoresIons(Node root, Products products) {
        return !IONS.isIn(root) && !SPECIES.isIn(root) && !hasIons(products);
    }

    static boolean hasIons(Products products) {
        return products.system().quantities().contains(Substance.ELECTRON);
    }

    private static List<String> names(Field field, Node root) {
        List<String> names = new ArrayList<>();
        for (Node name : field.items(root)) {
            names.add(name.text());
        }
        return names;
    }

    private static Substance product(Node name, DataSource source) {
        Substance substance = source.substance(name.text(), name.location());
        if (!substance.isProduct()) {
            throw name.error(substance + " can only be fed, since it is not among the products of " + source.name());
        }
        return substance;
    }

    private static Products compile(Node root, DataSource source, List<Substance> feeds) {
        Set<Substance> products = new LinkedHashSet<>(Check.each(SPECIES.items(root), name -> product(name, source)));
        if (!SPECIES.isIn(root)) {
            products.addAll(source.data().products(Products.elements(feeds), IONS.bool(root, false)));
        }
        Check.each(OMIT.items(root), name -> source.substance(name.text(), name.location()))
                .forEach(products::remove);
        Node blamed = SPECIES.isIn(root) ? SPECIES.in(root) : FeedReader.FEED.in(root);
        if (products.isEmpty()) {
            throw blamed.error("leaves no product to consider in " + source.name());
        }
        Set<String> elements = Products.elements(products);
        elements.addAll(Products.elements(feeds));
        if (products.size() > CoefficientReader.MOST_SPECIES || elements.size() > CoefficientReader.MOST_BALANCES) {
            throw blamed.error("makes " + Numbers.count(products.size(), "product") + " of "
                    + Numbers.count(elements.size(), "element")
                    + ", but the limits are " + Numbers.count(CoefficientReader.MOST_SPECIES) + " and "
                    + CoefficientReader.MOST_BALANCES
                    + "; list fewer in \"species\"");
        }
        for (Substance product : products) {
            if (product.isCondensed() && product.name().equals(Products.GAS)) {
                throw blamed.error("has a condensed product named \"gas\", which is the name of the gas phase");
            }
        }
        return new Products(products, feeds);
    }
}
