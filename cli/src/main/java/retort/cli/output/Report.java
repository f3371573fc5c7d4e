package retort.cli.output;

import static retort.cli.view.Markup.escape;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import retort.cli.input.Resources;
import retort.cli.output.svg.Sheet;
import retort.cli.output.svg.Svg;
import retort.cli.result.Status;
import retort.cli.view.Drawing;
import retort.cli.view.Exhibit;
import retort.cli.view.Listing;
import retort.cli.view.Numbers;
import retort.cli.view.Presentation;
import retort.cli.view.Table;

/**
 * A result as one HTML page that needs nothing else. The plots are plain SVG, so they print and show without scripts;
 * the script only adds the values under the pointer.
 */
public final class Report {
    public static final String FILE = "report.html";

    /** A browser copes with more, but a reader does not, and the CSV files have every row. */
    private static final int MOST_ROWS = 300;

    /** Longer tables follow the plots, which would otherwise be pages down. */
    private static final int SHORT_TABLE = 25;

    private static final int MOST_CHARACTERS = 200_000;
    private static final int MOST_INPUT_CHARACTERS = 20_000;

    /** Besides our escaping, the browser is told to fetch nothing. */
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

    /**
     * What the report says of the run, beside its presentation.
     *
     * @param scenario the input, as JSON
     * @param fingerprint the digest of the scenario and its data files
     */
    public record Cover(
            String title,
            String kind,
            Status status,
            List<String> warnings,
            String scenario,
            String fingerprint,
            String version) {}

    private final TextBuffer page = new TextBuffer(1 << 16);

    private Report() {}

    /** Writes the page for a presentation that holds its details. */
    public static void write(Cover cover, Presentation presentation, OutputStream out) throws IOException {
        Report report = new Report();
        report.opening(cover, presentation);
        List<Exhibit> exhibits = new ArrayList<>(presentation.exhibits());
        exhibits.sort(Comparator.comparing(
                exhibit -> exhibit instanceof Table table && table.rows().size() > SHORT_TABLE));
        for (Exhibit exhibit : exhibits) {
            // Without a heading, the first would read as a part of the evidence above it.
            report.exhibit(
                    exhibit, exhibit.title().isEmpty() && exhibit == exhibits.get(0) ? "Result" : exhibit.title());
            report.page.drainTo(out);
        }
        report.closing(cover);
        report.page.drainTo(out);
    }

    private void opening(Cover cover, Presentation presentation) {
        String title = escape(cover.title().isBlank() ? "Retort: " + cover.kind() + " scenario" : cover.title());
        line("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">");
        line("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
        line("<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">");
        line("<title>" + title + "</title>\n<style>");
        page.text(Resources.text(Report.class, "report.css"));
        line("</style>\n</head>\n<body>\n<h1>" + title + "</h1>");
        line("<p class=\"about\">" + escape(cover.kind()) + " scenario · status <b class=\""
                + (cover.status().exit() == 0 ? "solved" : "unsolved") + "\">"
                + cover.status().word() + "</b></p>");
        if (!presentation.answer().isEmpty()) {
            line("<p id=\"answer\">" + escape(presentation.answer()) + "</p>");
        }
        presentation.notes().forEach(note -> line("<p>" + escape(note) + "</p>"));
        sentences("warnings", "Warnings", cover.warnings());
        sentences("evidence", "Evidence", presentation.evidence());
    }

    private void sentences(String id, String heading, List<String> sentences) {
        if (!sentences.isEmpty()) {
            line("<section id=\"" + id + "\">\n<h2>" + heading + "</h2>\n<ul>");
            sentences.forEach(sentence -> line("<li>" + escape(sentence) + "</li>"));
            line("</ul>\n</section>");
        }
    }

    private void exhibit(Exhibit exhibit, String title) {
        // A drawing carries its own title.
        boolean headed = !title.isEmpty() && !(exhibit instanceof Drawing);
        line("<section>" + (headed ? "\n<h2>" + escape(title) + "</h2>" : ""));
        if (exhibit instanceof Table table) {
            table(table);
        } else if (exhibit instanceof Listing listing) {
            preformatted(listing.text(), MOST_CHARACTERS, "The rest is in the text file beside this report.");
        } else if (exhibit instanceof Drawing drawing) {
            line("<div class=\"scroll\" style=\"--width: " + drawing.width() + "px\">"
                    + Svg.of(exhibit, Sheet.PAGE).orElseThrow() + "</div>");
        } else {
            line("<figure data-values=\"" + escape(HoverValues.of(exhibit)) + "\">");
            line("<div class=\"wide\">" + Svg.of(exhibit, Sheet.PAGE).orElseThrow() + "</div>");
            line("<div class=\"narrow\">" + Svg.of(exhibit, Sheet.PHONE).orElseThrow() + "</div>\n</figure>");
        }
        line("</section>");
    }

    private void table(Table table) {
        List<Table.Column> columns = table.header();
        int shown = Math.min(table.rows().size(), MOST_ROWS);
        List<List<String>> texts = new ArrayList<>();
        String[] style = new String[columns.size()];
        int[][] padding = new int[style.length][];
        page.text("<div class=\"scroll\"><table>\n<thead><tr>");
        for (int c = 0; c < style.length; c++) {
            texts.add(Cells.texts(table, c, shown));
            boolean numeric = Cells.numeric(table, c);
            padding[c] = numeric ? Cells.padding(texts.get(c)) : new int[shown];
            style[c] = numeric ? " class=\"number\">" : ">";
            page.text("<th scope=\"col\"" + style[c] + escape(columns.get(c).heading()) + "</th>");
        }
        line("</tr></thead>\n<tbody>");
        for (int r = 0; r < shown; r++) {
            page.text("<tr>");
            for (int c = 0; c < style.length; c++) {
                String text = texts.get(c).get(r);
                // The decimal point that a whole number lacks is only half as wide as a digit.
                double pad = padding[c][r] - (text.contains(".") ? 0 : 0.5);
                page.text(
                        "<td" + (pad > 0 ? " style=\"--pad: " + pad + "ch\"" : "") + style[c] + escape(text) + "</td>");
            }
            line("</tr>");
        }
        line("</tbody></table></div>");
        if (shown < table.rows().size()) {
            line("<p class=\"about\">The CSV file beside this report has "
                    + Numbers.count(table.rows().size() - shown, "more row") + ".</p>");
        }
    }

    private void preformatted(String text, int most, String ifCut) {
        line("<pre>" + escape(text.substring(0, Math.min(text.length(), most))) + "</pre>");
        if (text.length() > most) {
            line("<p class=\"about\">" + ifCut + "</p>");
        }
    }

    private void closing(Cover cover) {
        line("<section id=\"inputs\">\n<h2>Inputs</h2>");
        preformatted(cover.scenario(), MOST_INPUT_CHARACTERS, "The rest of the scenario is left out here.");
        line("</section>\n<footer class=\"about\">Retort " + escape(cover.version())
                + " · fingerprint of the scenario and its data files: " + escape(cover.fingerprint()) + "</footer>");
        page.text("<script>\n").text(Resources.text(Report.class, "report.js"));
        line("</script>\n</body>\n</html>");
    }

    private void line(String html) {
        page.text(html).ascii('\n');
    }
}
