package retort.cli.input;

/** Users' text on its way to the console, where a control character could break a table or command the terminal. */
public final class Printable {
    private Printable() {}

    /** The text with a space for each control character, and so on one line. */
    public static String of(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (Character.isISOControl(chars[i])) {
                chars[i] = ' ';
            }
        }
        return new String(chars);
    }
}
