package retort.cli.input;

/** Recognises text that was saved in a code page for another script, such as Cyrillic, and read as Windows-1252. */
final class CodePages {
    static final String ADVICE =
            "the text here is in a code page other than UTF-8, UTF-16 or Windows-1252; save the file as UTF-8";

    /** No Western word has so many different accented letters with at most one plain letter between each two. */
    private static final int FOREIGN_RUN = 4;

    private CodePages() {}

    /** Whether a piece of {@code source} is such text. */
    static boolean isGarbled(Source source, String piece) {
        if (!source.isGuessed()) {
            return false;
        }
        StringBuilder run = new StringBuilder();
        for (int i = 0; i < piece.length() && run.length() < FOREIGN_RUN; i++) {
            char next = piece.charAt(i);
            // The second byte of a Japanese or Chinese character may be an ASCII one, from @ upwards.
            boolean maySecondByte = next >= '@' && i > 0 && piece.charAt(i - 1) > 0x7f;
            if (next > 0x7f && run.indexOf(String.valueOf(next)) < 0) {
                run.append(next);
            } else if (next <= 0x7f && !maySecondByte) {
                run.setLength(0);
            }
        }
        return run.length() >= FOREIGN_RUN;
    }
}
