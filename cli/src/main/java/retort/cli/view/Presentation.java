package retort.cli.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/**
 * A result as people see it. The console shows the tables and listings, then the answer, the notes and the evidence.
 * The output folder and its report also get the {@link #details}. The title and the warnings come from the scenario
 * and its result, and are not repeated here.
 *
 * <pre>{@code
 * new Presentation()
 *         .answer("Micromixing moves the conversion of A from 0.38 to 0.40.")
 *         .add(outletTable)
 *         .evidence("The largest numerical error is 2e-10.")
 *         .details(more -> more.add(curveTable()).add(curvePlot()));
 * }</pre>
 */
public final class Presentation {
    private String answer = "";
    private final List<String> notes = new ArrayList<>();
    private final List<String> evidence = new ArrayList<>();
    private final List<Exhibit> exhibits = new ArrayList<>();
    private final List<Consumer<Presentation>> details = new ArrayList<>();

    /** Sets the answer, in one plain sentence. */
    public Presentation answer(String sentence) {
        answer = sentence;
        return this;
    }

    /** Adds a sentence that helps to read the answer. */
    public Presentation note(String sentence) {
        notes.add(sentence);
        return this;
    }

    /** Adds a reason to trust the answer: an error estimate, a standard error or a certificate. */
    public Presentation evidence(String sentence) {
        evidence.add(sentence);
        return this;
    }

    public Presentation add(Exhibit exhibit) {
        exhibits.add(exhibit);
        return this;
    }

    /** Adds what only the output folder needs, such as plots and long tables. A plain run never calls {@code more}. */
    public Presentation details(Consumer<Presentation> more) {
        details.add(more);
        return this;
    }

    /** A copy that holds the details too. */
    public Presentation inFull() {
        Presentation full = new Presentation().answer(answer);
        full.notes.addAll(notes);
        full.evidence.addAll(evidence);
        full.exhibits.addAll(exhibits);
        full.details.addAll(details);
        while (!full.details.isEmpty()) {
            full.details.remove(0).accept(full);
        }
        return full;
    }

    public String answer() {
        return answer;
    }

    public List<String> notes() {
        return Collections.unmodifiableList(notes);
    }

    public List<String> evidence() {
        return Collections.unmodifiableList(evidence);
    }

    public List<Exhibit> exhibits() {
        return Collections.unmodifiableList(exhibits);
    }
}
