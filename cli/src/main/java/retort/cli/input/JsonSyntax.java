package retort.cli.input;

/** Puts the JSON parser's complaints into the words of someone who typed the file. */
final class JsonSyntax {
    private JsonSyntax() {}

    static InputException explain(Source source, int offset, String complaint) {
        String text = source.text();
        int last = text.stripTrailing().length();
        int at = Math.max(0, Math.min(offset, last));
        if (complaint.contains("end-of-input")) {
            at = last;
        }
        int lineEnd = text.indexOf('\n', at);
        String line = text.substring(text.lastIndexOf('\n', at - 1) + 1, lineEnd < 0 ? text.length() : lineEnd);
        if (CodePages.isGarbled(source, line)) {
            return new InputException(source.at(at), CodePages.ADVICE);
        }
        return new InputException(source.at(at), "not valid JSON: " + cause(text, at, complaint));
    }

    private static String cause(String text, int at, String complaint) {
        char found = at < text.length() ? text.charAt(at) : ' ';
        if (complaint.contains("end-of-input")) {
            return "the file ends before every {, [, quote and comment is closed";
        }
        if (hasAny(text, at, "\u201c\u201d\u201e\u2018\u2019")) {
            return "this line has curly quotes, as word processors type them; use straight ones (\")";
        }
        if (hasAny(text, at, "\u00a0\u202f")) {
            return "this line has a no-break space, as web pages have them; use ordinary spaces";
        }
        if (hasDecimalComma(text, at)) {
            return "a number has a comma in it; use a decimal point and no thousands separator";
        }
        if (complaint.contains("escape")) {
            return "a backslash in quotes must be doubled; a file name may use / in its place";
        }
        if (complaint.contains("Illegal unquoted character")) {
            return found == '\t' ? "a tab stands inside quotes" : "a quote is not closed on this line";
        }
        if (complaint.contains("Unrecognized token") || complaint.contains("Non-standard token")) {
            return "a value must be a finite number, text in quotes, true, false or null";
        }
        if (complaint.contains("expecting comma")) {
            return Character.isLetter(found)
                    ? "a comma is missing, or a quantity lacks its quotes, as in \"5 min\""
                    : "a comma or a closing bracket is missing before " + shown(found);
        }
        if (complaint.contains("colon")) {
            return "a colon must follow the field's name";
        }
        if (complaint.contains("close marker")) {
            return shown(found) + " does not match the bracket that is open";
        }
        if (complaint.contains("Leading zeroes")) {
            return "a number may not start with an extra 0";
        }
        return shown(found) + " is not expected here";
    }

    private static boolean hasAny(String text, int at, String characters) {
        for (int i = text.lastIndexOf('\n', at - 1) + 1; i <= at && i < text.length(); i++) {
            if (characters.indexOf(text.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** The parser stops in or just after the digits that follow such a comma. */
    private static boolean hasDecimalComma(String text, int at) {
        int comma = text.lastIndexOf(',', at - 1);
        return comma > 0
                && Character.isDigit(text.charAt(comma - 1))
                && Decimals.end(text, comma + 1) > comma + 1
                && text.substring(Math.min(Decimals.end(text, comma + 1), at), at)
                        .isBlank();
    }

    private static String shown(char character) {
        return Character.isISOControl(character) ? "a control character" : "'" + character + "'";
    }
}
