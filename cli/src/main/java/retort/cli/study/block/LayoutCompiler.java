package retort.cli.study.block;

import java.util.ArrayList;
import java.util.List;
import retort.cli.input.FieldPath;
import retort.cli.output.Json;
import retort.cli.output.TextBuffer;
import retort.cli.study.block.Layout.Type;

/** Reads an outline, and gives each value its path and the JSON that leads to it. */
final class LayoutCompiler {
    /** An outline is a sequence of these, of names, and of the {@link Type} of each value. */
    enum Bracket {
        OBJECT,
        LIST,
        END
    }

    private final List<Object> outline;
    private final List<Layout.Cell> cells = new ArrayList<>();
    private TextBuffer lead = new TextBuffer(32);
    private int next;
    private int numbers;
    private int texts;

    LayoutCompiler(List<Object> outline) {
        this.outline = outline;
    }

    Layout layout() {
        value(FieldPath.ROOT);
        return new Layout(cells, lead.toBytes());
    }

    private void value(FieldPath path) {
        Object token = outline.get(next++);
        if (token instanceof Type type) {
            List<Object> steps = path.steps();
            String name = steps.get(0).equals("at") ? Layout.SWEPT + steps.get(1) : path.toString();
            cells.add(new Layout.Cell(name, type, type.numeric() ? numbers++ : texts, lead.toBytes()));
            texts += type == Type.TEXT ? 1 : type == Type.COMPOUND ? 2 : 0;
            lead = new TextBuffer(32);
            return;
        }
        lead.ascii(token == Bracket.OBJECT ? '{' : '[');
        for (int index = 0; outline.get(next) != Bracket.END; index++) {
            lead.text(index == 0 ? "" : ",");
            if (token == Bracket.OBJECT) {
                String name = (String) outline.get(next++);
                Json.string(name, lead);
                lead.ascii(':');
                value(path.then(name));
            } else {
                value(path.then(index));
            }
        }
        next++;
        lead.ascii(token == Bracket.OBJECT ? '}' : ']');
    }
}
