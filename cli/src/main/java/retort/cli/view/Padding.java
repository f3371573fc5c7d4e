package retort.cli.view;

/** Spaces that line text up in a {@link Listing}. Text that is too long is left whole. */
public final class Padding {
    private Padding() {}

    /** The text with spaces on its left, and at least one. */
    public static String left(String text, int width) {
        return " ".repeat(Math.max(1, width - text.length())) + text;
    }

    public static String right(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
