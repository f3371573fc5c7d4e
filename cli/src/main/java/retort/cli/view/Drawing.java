package retort.cli.view;

/**
 * A free picture, such as a flowsheet.
 *
 * @param svg the elements inside the root element, in a space of {@code width} by {@code height} pixels, with users'
 *     text passed through {@link Markup#escape}. The root sets a sans-serif font of 13 pixels.
 */
public record Drawing(String name, String title, int width, int height, String svg) implements Exhibit {}
