package retort.cli.scenario.rtd;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import retort.cli.input.InputException;
import retort.cli.input.Location;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.table.Row;
import retort.cli.input.table.TableFile;
import retort.cli.input.units.Dimension;
import retort.cli.input.units.Units;
import retort.cli.scenario.Document;
import retort.cli.scenario.Workspace;
import retort.rtd.Compartments;
import retort.rtd.InvalidRtdException;

/** Reads tanks and flows, written in the scenario or as tables in files, and remembers where each was written. */
final class TankTables {
    private static final int MOST_TANKS = 20_000;
    private static final int MOST_FLOWS = 200_000;

    private static final Field FROM =
            Field.required("from", Shape.text(), "A tank, `inlet`, or the `name` of one of the scenario's `feeds`.");
    private static final Field TO = Field.required("to", Shape.text(), "A tank, or `outlet`.");
    private static final Field RATE =
            Field.required("rate", Shape.quantity(Dimension.FLOW).nonNegative(), "Volume per time.");

    static final Field TANKS = Field.required(
            "tanks",
            Shape.either(
                    Shape.mapOf(Shape.quantity(Dimension.VOLUME).positive()).sized(1, MOST_TANKS), Shape.file()),
            "Each tank's volume by name, or a table with the columns `name` and `volume` and at most 20,000 rows.");

    /** A list of flows, or a file of them. */
    static final Shape FLOWS =
            Shape.either(Shape.listOf(Shape.object(FROM, TO, RATE)).sized(1, MOST_FLOWS), Shape.file());

    /** One tank, whose {@code to} is empty, or one flow. */
    private record Entry(String name, String to, Node quantity) {}

    private record TankFile(List<Entry> entries, List<String> warnings) {}

    private record FlowFile(List<Entry> entries, List<String> warnings) {}

    private final Document document;
    private final Units units;
    private final Workspace workspace;
    private final List<Node> tankPlaces = new ArrayList<>();
    private final List<Node> flowPlaces = new ArrayList<>();
    private final Set<String> tankNames = new HashSet<>();
    private final Set<String> feedNames;
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, List<String>> byLowerCase = new HashMap<>();

    TankTables(Document document, Units units, Workspace workspace) {
        this.document = document;
        this.units = units;
        this.workspace = workspace;
        feedNames = feedNames(document);
        feedNames.forEach(this::learn);
        learn(Compartments.INLET);
        learn(Compartments.OUTLET);
    }

    /** Reads the tanks of an RTD. */
    List<Compartments.Tank> tanks(Node rtd) {
        Node field = TANKS.in(rtd);
        List<Entry> entries = new ArrayList<>();
        if (field.is(Node.Type.TEXT)) {
            Path path = document.file(field);
            TankFile file = workspace.share(TankFile.class, path, () -> tankFile(path));
            entries = file.entries();
            warnings.addAll(file.warnings());
        } else {
            for (Map.Entry<String, Node> tank : field.fields().entrySet()) {
                entries.add(new Entry(tank.getKey().strip(), "", tank.getValue()));
            }
        }
        List<Compartments.Tank> tanks = new ArrayList<>();
        for (Entry entry : entries) {
            tanks.add(new Compartments.Tank(entry.name(), units.convert(entry.quantity(), Dimension.VOLUME)));
            tankPlaces.add(entry.quantity());
            tankNames.add(entry.name());
            learn(entry.name());
        }
        return tanks;
    }

    /** Reads a field of the shape {@link #FLOWS}, once the tanks are read. */
    List<Compartments.Flow> flows(Node field) {
        List<Entry> entries = new ArrayList<>();
        if (field.is(Node.Type.TEXT)) {
            Path path = document.file(field);
            FlowFile file = workspace.share(FlowFile.class, path, () -> flowFile(path));
            entries = file.entries();
            warnings.addAll(file.warnings());
            entries.forEach(entry -> flowPlaces.add(entry.quantity()));
        } else {
            for (Node flow : field.items()) {
                entries.add(new Entry(FROM.text(flow).strip(), TO.text(flow).strip(), RATE.in(flow)));
                flowPlaces.add(flow);
            }
        }
        List<Compartments.Flow> flows = new ArrayList<>();
        for (Entry entry : entries) {
            double rate = units.convert(entry.quantity(), Dimension.FLOW);
            flows.add(new Compartments.Flow(end(entry.name()), end(entry.to()), rate));
        }
        return flows;
    }

    /** What the user must know about the files that have been read. */
    List<String> warnings() {
        return warnings;
    }

    boolean isTank(String name) {
        return tankNames.contains(name);
    }

    /** Returns where a flow was written, counting through all that have been read. */
    Node placeOfFlow(int index) {
        return flowPlaces.get(index);
    }

    /** Points a fault at its tank or flow, which may be a row of a file. Any other fault is returned as it is. */
    RuntimeException located(InvalidRtdException fault) {
        List<Node> places = switch (fault.parameter()) {
            case "tanks" -> tankPlaces;
            case "flows" -> flowPlaces;
            default -> List.of();
        };
        boolean placed = fault.index() >= 0 && fault.index() < places.size();
        return placed ? places.get(fault.index()).error(fault.problem()) : fault;
    }

    /** A flow may name a tank, the inlet or the outlet in another letter case, where only one can be meant. */
    private String end(String name) {
        if (isTank(name) || feedNames.contains(name)) {
            return name;
        }
        List<String> alike = byLowerCase.getOrDefault(name.toLowerCase(Locale.ROOT), List.of());
        return alike.size() == 1 ? alike.get(0) : name;
    }

    private void learn(String name) {
        byLowerCase
                .computeIfAbsent(name.toLowerCase(Locale.ROOT), folded -> new ArrayList<>())
                .add(name);
    }

    /** Returns the names of the scenario's feeds, from which a flow may come. */
    static Set<String> feedNames(Document document) {
        Set<String> names = new HashSet<>();
        Node feeds = document.root().fields().get("feeds");
        for (Node feed : feeds == null ? List.<Node>of() : feeds.items()) {
            Node name = feed.fields().get("name");
            if (name != null) {
                names.add(name.text().strip());
            }
        }
        return names;
    }

    private static TankFile tankFile(Path path) {
        TableFile table = open(path, MOST_TANKS, "name", "tank", "volume");
        int name = column(table, "name", "tank");
        int volume = table.requireColumn("volume");
        List<Entry> entries = new ArrayList<>();
        List<String> warnings = table.forEachRecord(
                row -> entries.add(new Entry(text(table, row, name), "", table.quantity(row, volume))));
        return new TankFile(entries, warnings);
    }

    private static FlowFile flowFile(Path path) {
        TableFile table = open(path, MOST_FLOWS, "from", "to", "rate", "flow");
        int from = table.requireColumn("from");
        int to = table.requireColumn("to");
        int rate = column(table, "rate", "flow");
        List<Entry> entries = new ArrayList<>();
        List<String> warnings = table.forEachRecord(
                row -> entries.add(new Entry(text(table, row, from), text(table, row, to), table.quantity(row, rate))));
        return new FlowFile(entries, warnings);
    }

    private static TableFile open(Path path, int mostRows, String... columns) {
        TableFile table = TableFile.open(path, columns);
        if (table.rowCount() - table.head().size() > mostRows) {
            throw new InputException(Location.of(table.name()), "is too large: it may have " + mostRows + " rows");
        }
        return table;
    }

    private static int column(TableFile table, String name, String otherName) {
        return table.column(name) < 0 && table.column(otherName) >= 0
                ? table.column(otherName)
                : table.requireColumn(name);
    }

    private static String text(TableFile table, Row row, int column) {
        if (row.cell(column).isEmpty()) {
            throw table.error(row, column, table.label(column) + " is empty, but must name a tank");
        }
        return row.cell(column);
    }
}
