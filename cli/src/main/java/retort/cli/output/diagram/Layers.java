package retort.cli.output.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lays a directed graph out in columns, after Sugiyama, Tagawa and Toda: links that close a cycle are turned round, boxes go in
 * every second column by their longest path, and each link gets a place of its own in every column that it crosses, so that
 * nothing runs through a box or a label. Places are then sorted by their neighbours' mean height, to lessen crossings.
 */
final class Layers {
    private static final double COLUMN_GAP = 36;
    private static final double ROW_GAP = 8;
    private static final double LABEL_HEIGHT = 20;
    private static final int SWEEPS = 24;

    /** A box, or a point that a link passes through. Its coordinates are those of its centre. */
    static final class Place {
        final double width;
        final double height;
        double x;
        double y;
        double columnWidth;
        private final List<Link> links = new ArrayList<>();
        private final List<Place> before = new ArrayList<>();
        private final List<Place> after = new ArrayList<>();
        private boolean last;
        private int column;

        private Place(double width, double height) {
            this.width = width;
            this.height = height;
        }
    }

    /** An arrow. */
    static final class Link {
        private final Place to;
        private final Place label;
        private final List<Place> route = new ArrayList<>();
        private boolean backward;

        private Link(Place to, Place label) {
            this.to = to;
            this.label = label;
        }

        /** Its places from left to right, whichever way it points. */
        List<Place> route() {
            return route;
        }

        Place label() {
            return label;
        }

        boolean backward() {
            return backward;
        }
    }

    private final List<Place> boxes = new ArrayList<>();
    private final List<List<Place>> columns = new ArrayList<>();

    /** Adds a box. One that is {@code last} has no links out, and stands in the last column. */
    Place add(double width, double height, boolean last) {
        Place box = new Place(width, height);
        box.last = last;
        boxes.add(box);
        return box;
    }

    Link link(Place from, Place to, double labelWidth) {
        Link link = new Link(to, new Place(labelWidth, labelWidth > 0 ? LABEL_HEIGHT : 0));
        from.links.add(link);
        return link;
    }

    void arrange(double left, double top) {
        assignColumns();
        boxes.forEach(this::put);
        boxes.forEach(box -> box.links.forEach(link -> route(box, link)));
        double x = left;
        for (List<Place> column : columns) {
            double width =
                    column.stream().mapToDouble(place -> place.width).max().orElse(0);
            for (Place place : column) {
                place.x = x + width / 2;
                place.columnWidth = width;
            }
            x += width + COLUMN_GAP;
            spread(column);
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int k = 0; k < columns.size(); k++) {
                boolean rightward = sweep % 2 == 0;
                settle(columns.get(rightward ? k : columns.size() - 1 - k), rightward, sweep >= SWEEPS - 4);
            }
        }
        double highest =
                places().mapToDouble(place -> place.y - place.height / 2).min().orElse(0);
        places().forEach(place -> place.y += top - highest);
    }

    double right() {
        return places().mapToDouble(place -> place.x + place.width / 2).max().orElse(0);
    }

    double bottom() {
        return places().mapToDouble(place -> place.y + place.height / 2).max().orElse(0);
    }

    private Stream<Place> places() {
        return columns.stream().flatMap(List::stream);
    }

    private void assignColumns() {
        Set<Place> targets = boxes.stream()
                .flatMap(box -> box.links.stream())
                .map(link -> link.to)
                .collect(Collectors.toSet());
        List<Place> sources =
                boxes.stream().filter(box -> !targets.contains(box)).toList();
        Deque<Place> order = new ArrayDeque<>();
        Map<Place, Boolean> finished = new HashMap<>();
        Stream.concat(sources.stream(), boxes.stream()).forEach(box -> visit(box, finished, order));
        for (Place box : order) {
            box.links.stream()
                    .filter(link -> !link.backward)
                    .forEach(link -> link.to.column = Math.max(link.to.column, box.column + 2));
        }
        int end = boxes.stream().mapToInt(box -> box.column).max().orElse(0);
        boxes.stream().filter(box -> box.last).forEach(box -> box.column = end);
        // A source stands just before the first box that needs it.
        sources.forEach(box -> box.column =
                box.links.stream().mapToInt(link -> link.to.column - 2).min().orElse(0));
    }

    /** Depth first: a link to a box that is still open closes a cycle. The boxes come out in topological order. */
    private static void visit(Place box, Map<Place, Boolean> finished, Deque<Place> order) {
        if (finished.putIfAbsent(box, false) == null) {
            for (Link link : box.links) {
                link.backward = !finished.getOrDefault(link.to, true);
                visit(link.to, finished, order);
            }
            finished.put(box, true);
            order.addFirst(box);
        }
    }

    private void route(Place from, Link link) {
        Place left = link.backward ? link.to : from;
        Place right = link.backward ? from : link.to;
        link.route.add(left);
        for (int column = left.column + 1; column <= right.column; column++) {
            Place next = column == right.column ? right : column == right.column - 1 ? link.label : new Place(0, 0);
            if (next != right) {
                next.column = column;
                put(next);
            }
            Place previous = link.route.get(link.route.size() - 1);
            previous.after.add(next);
            next.before.add(previous);
            link.route.add(next);
        }
    }

    private void put(Place place) {
        while (columns.size() <= place.column) {
            columns.add(new ArrayList<>());
        }
        columns.get(place.column).add(place);
    }

    /** Moves each place to the mean height of its neighbours on one side or, to smooth the result, on both. */
    private static void settle(List<Place> column, boolean byThoseBefore, boolean byBoth) {
        for (Place place : column) {
            Stream<Place> neighbours = byBoth
                    ? Stream.concat(place.before.stream(), place.after.stream())
                    : (byThoseBefore ? place.before : place.after).stream();
            place.y = neighbours.mapToDouble(other -> other.y).average().orElse(place.y);
        }
        column.sort(Comparator.comparingDouble(place -> place.y));
        spread(column);
    }

    /** Parts places that overlap, moving them as little as can be in the least-squares sense (pooling adjacent violators). */
    private static void spread(List<Place> column) {
        int size = column.size();
        double[] offset = new double[size];
        double[] sum = new double[size];
        int[] count = new int[size];
        int pools = 0;
        for (int k = 0; k < size; k++) {
            offset[k] = k == 0 ? 0 : offset[k - 1] + ROW_GAP + (column.get(k - 1).height + column.get(k).height) / 2;
            sum[pools] = column.get(k).y - offset[k];
            count[pools++] = 1;
            while (pools > 1 && sum[pools - 2] / count[pools - 2] > sum[pools - 1] / count[pools - 1]) {
                sum[--pools - 1] += sum[pools];
                count[pools - 1] += count[pools];
            }
        }
        for (int pool = 0, k = 0; pool < pools; pool++) {
            for (int end = k + count[pool]; k < end; k++) {
                column.get(k).y = sum[pool] / count[pool] + offset[k];
            }
        }
    }
}
