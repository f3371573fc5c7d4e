package retort.cli.view;

/** Text that is already laid out for a fixed-width font, such as a simplex tableau. */
public record Listing(String name, String title, String text) implements Exhibit {}
