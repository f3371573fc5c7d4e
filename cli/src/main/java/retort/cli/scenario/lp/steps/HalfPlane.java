package retort.cli.scenario.lp.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The points with a·x + b·y ≤ limit. */
record HalfPlane(double a, double b, double limit) {
    /** A point of the plane. */
    record Point(double x, double y) {}

    /** The finite sides of lower ≤ a·x + b·y ≤ upper. */
    static List<HalfPlane> between(double lower, double a, double b, double upper) {
        return Stream.of(new HalfPlane(-a, -b, -lower), new HalfPlane(a, b, upper))
                .filter(side -> Double.isFinite(side.limit))
                .toList();
    }

    /** How far outside a point is, which is 0 within rounding of the edge. */
    double excess(Point point) {
        double excess = a * point.x + b * point.y - limit;
        return Math.abs(excess) <= 1e-9 * (Math.abs(a * point.x) + Math.abs(b * point.y) + Math.abs(limit))
                ? 0
                : excess;
    }

    /** Where the two edges cross, which is not finite if they are parallel. */
    Point corner(HalfPlane other) {
        double determinant = a * other.b - b * other.a;
        return new Point(
                (limit * other.b - b * other.limit) / determinant, (a * other.limit - limit * other.a) / determinant);
    }

    /** The part of a convex polygon that is inside (Sutherland and Hodgman's clipping). */
    List<Point> clip(List<Point> polygon) {
        List<Point> kept = new ArrayList<>();
        for (int k = 0; k < polygon.size(); k++) {
            Point from = polygon.get(k);
            Point to = polygon.get((k + 1) % polygon.size());
            if (excess(from) <= 0) {
                kept.add(from);
            }
            if (excess(from) * excess(to) < 0) {
                double share = excess(from) / (excess(from) - excess(to));
                kept.add(new Point(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)));
            }
        }
        return kept;
    }

    /** The stretch of the edge that lies in a convex polygon. */
    List<Point> edgeIn(List<Point> polygon) {
        return clip(polygon).stream().filter(point -> excess(point) == 0).toList();
    }
}
