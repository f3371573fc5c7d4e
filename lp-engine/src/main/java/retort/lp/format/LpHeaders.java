package retort.lp.format;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import retort.lp.format.LpTokens.Token;
import retort.lp.format.LpTokens.Type;

/** Finds where the sections of a file in CPLEX LP format start. */
final class LpHeaders {
    /** The sections. Their headers have several spellings each. */
    enum Section {
        MINIMIZE,
        MAXIMIZE,
        CONSTRAINTS,
        BOUNDS,
        INTEGERS,
        DISCONTINUOUS,
        END
    }

    private final LpTokens tokens;

    LpHeaders(LpTokens tokens) {
        this.tokens = tokens;
    }

    /** The section that starts at the next word, if one does. A keyword is also a valid name where it is used as one. */
    @Nullable
    Section peek() throws IOException {
        Token first = tokens.peek();
        if (first.is(Type.END_OF_FILE)) {
            throw first.error("the file ends without End, so it may be cut short");
        } else if (!first.is(Type.NAME) || !first.startsLine()) {
            return null;
        }
        Section section = keyword(first.text());
        if (section == null) {
            return hasTwoWords() ? Section.CONSTRAINTS : null;
        }
        Token second = tokens.peek(1);
        boolean usedAsName = second.is(Type.COLON)
                || second.is(Type.RELATION)
                || second.text().equalsIgnoreCase("free")
                || (section == Section.END && !second.is(Type.END_OF_FILE));
        return usedAsName && !second.startsLine() ? null : section;
    }

    private static @Nullable Section keyword(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "minimize", "minimise", "minimum", "min" -> Section.MINIMIZE;
            case "maximize", "maximise", "maximum", "max" -> Section.MAXIMIZE;
            case "st", "st.", "s.t.", "s.t" -> Section.CONSTRAINTS;
            case "bounds", "bound" -> Section.BOUNDS;
            case "general", "generals", "gen", "integer", "integers", "int", "binary", "binaries", "bin" ->
                Section.INTEGERS;
            case "semi", "semis", "sos" -> Section.DISCONTINUOUS;
            case "end" -> Section.END;
            default -> null;
        };
    }

    /** Whether a reader of this format could take a name for one of its own words. */
    static boolean isReserved(String name) {
        return keyword(name) != null
                || Numerals.meansInfinity(name)
                || List.of("free", "subject", "such").contains(name.toLowerCase(Locale.ROOT));
    }

    private boolean hasTwoWords() throws IOException {
        return (tokens.says(0, "subject") && tokens.says(1, "to"))
                || (tokens.says(0, "such") && tokens.says(1, "that"));
    }

    /** Moves past the header that {@link #peek} found. */
    void skip() throws IOException {
        int words = hasTwoWords() ? 2 : tokens.says(0, "semi") && tokens.says(1, "-") ? 3 : 1;
        for (int i = 0; i < words; i++) {
            tokens.next();
        }
        if (words == 2 && tokens.peek().is(Type.COLON)) {
            tokens.next();
        }
    }
}
