package retort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual agrees with the program and with itself. InstalledIT runs its commands and its Java code. */
class ManualTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");

    /** The README and every page under docs/. */
    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(Run.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Run.ROOT.resolve("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    /** The content of each block of code in one language. */
    static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?ms)^```" + language + "\\R(.*?)^```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @Test
    void theReferenceListsTheDeclaredFields() throws IOException {
        Path page = Run.ROOT.resolve("docs/reference.md");
        if (System.getProperty("manual.update") != null) {
            Files.writeString(page, ReferencePage.text());
        }
        assertThat(Files.readString(page).lines())
                .as("docs/reference.md, whose head says how to renew it")
                .containsExactlyElementsOf(ReferencePage.text().lines().toList());
    }

    @Test
    void everyLinkLeadsSomewhereAndEveryPageIsLinked() throws IOException {
        List<Path> linked = new ArrayList<>(List.of(Run.ROOT.resolve("README.md")));
        for (Path page : pages()) {
            Matcher link = LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`\\n]*`", ""));
            while (link.find()) {
                Path target = page.resolveSibling(link.group(1)).normalize();
                assertThat(target).as("a link in %s", page).exists();
                linked.add(target);
            }
        }
        assertThat(pages()).isSubsetOf(linked);
    }

    @Test
    void everyWholeScenarioShownIsValid() throws IOException {
        int shown = 0;
        for (Path page : pages()) {
            for (String json : blocks(page, "json")) {
                if (json.matches("(?s)\\{\\s*\"kind\".*")
                        && !json.matches("(?s).*(\"status\"|\"file\"|\\.csv\"|\\.\\.\\.).*")) {
                    assertThat(Run.withInput(json, "check", "-").err())
                            .as("%s", page)
                            .isEmpty();
                    shown++;
                }
            }
        }
        assertThat(shown).isPositive();
    }
}
