package retort.cli.view;

/**
 * A quantity over a grid of two others, as colour.
 *
 * @param xs the grid along x, rising or falling
 * @param ys the grid along y, rising or falling
 * @param values the quantity at (xs[i], ys[j]) is values[j][i]; NaN where there is none
 */
public record HeatMap(String name, String title, Axis x, Axis y, Axis z, double[] xs, double[] ys, double[][] values)
        implements Exhibit {}
