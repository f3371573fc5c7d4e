package retort.cli.input;

/**
 * The decoded text of one input.
 *
 * @param name what messages call it: the file as the user named it, or a command-line option
 * @param text its characters, with every line ending in \n
 * @param isGuessed whether the bytes were not all Unicode, and the others were taken for Windows-1252
 */
public record Source(String name, String text, boolean isGuessed) {
    public Source(String name, String text) {
        this(name, text, false);
    }

    /** The place of the character at {@code offset}. */
    public Location at(int offset) {
        return Location.inText(this, offset);
    }
}
