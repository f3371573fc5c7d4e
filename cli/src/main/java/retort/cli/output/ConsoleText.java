package retort.cli.output;

import java.util.List;
import retort.cli.input.Printable;
import retort.cli.view.Exhibit;
import retort.cli.view.Listing;
import retort.cli.view.Presentation;
import retort.cli.view.Table;

/** A presentation as the console shows it: the title, tables and listings, then the sentences, where the eye rests. */
public final class ConsoleText {
    static final int WIDTH = 100;

    private ConsoleText() {}

    public static String of(String title, Presentation presentation) {
        StringBuilder out = new StringBuilder();
        paragraph(List.of(title), out);
        for (Exhibit exhibit : presentation.exhibits()) {
            if (exhibit instanceof Table table) {
                paragraph(List.of(table.title()), out);
                out.append(table.title().isEmpty() && !out.isEmpty() ? "\n" : "");
                ConsoleTable.append(table, out);
            } else if (exhibit instanceof Listing listing) {
                paragraph(List.of(listing.title()), out);
                out.append(listing.title().isEmpty() && !out.isEmpty() ? "\n" : "");
                for (String line : listing.text().split("\n")) {
                    out.append(Printable.of(line)).append('\n');
                }
            }
        }
        paragraph(List.of(presentation.answer()), out);
        paragraph(presentation.notes(), out);
        paragraph(presentation.evidence(), out);
        return out.toString();
    }

    /** Appends sentences, each on its own wrapped lines, with a blank line before the first. */
    private static void paragraph(List<String> sentences, StringBuilder out) {
        boolean first = true;
        for (String sentence : sentences) {
            if (sentence.isBlank()) {
                continue;
            }
            out.append(first && !out.isEmpty() ? "\n" : "");
            first = false;
            String text = Printable.of(sentence).strip();
            int start = 0;
            while (text.length() - start > WIDTH) {
                int space = text.lastIndexOf(' ', start + WIDTH);
                space = space > start ? space : text.indexOf(' ', start + WIDTH);
                if (space < 0) {
                    break;
                }
                out.append(text, start, space).append('\n');
                start = space + 1;
            }
            out.append(text, start, text.length()).append('\n');
        }
    }
}
