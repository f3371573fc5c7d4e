package retort.cli.study.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import retort.cli.output.Json;
import retort.cli.result.Status;
import retort.cli.result.Tree;
import retort.cli.study.block.Layout.Type;
import retort.cli.study.block.LayoutCompiler.Bracket;

/** Turns result trees into rows, for one thread. Paths and JSON names are worked out once for each outline. */
public final class Flattener {
    private final Map<List<Object>, Layout> layouts = new HashMap<>();
    private final List<Object> outline = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private List<Object> lastOutline = List.of();
    private @Nullable Layout lastLayout;
    private double[] numbers = new double[64];
    private int numberCount;

    /** The row of {@code {"at": at, ...result}}. Each swept value is one cell, even a list or an object. */
    public Row flatten(Tree at, Tree result, Status status, List<String> remarks) {
        outline.clear();
        texts.clear();
        numberCount = 0;
        outline.add(Bracket.OBJECT);
        outline.add("at");
        outline.add(Bracket.OBJECT);
        for (int i = 0; i < at.size(); i++) {
            outline.add(at.name(i));
            Object value = at.value(i);
            if (value instanceof Tree || value instanceof List) {
                String json = Json.oneLine(value);
                addCompound(json, json);
            } else {
                add(value);
            }
        }
        outline.add(Bracket.END);
        addMembers(result);
        return new Row(status, remarks, layout(), Arrays.copyOf(numbers, numberCount), texts.toArray(new String[0]));
    }

    private void addMembers(Tree tree) {
        for (int i = 0; i < tree.size(); i++) {
            outline.add(tree.name(i));
            add(tree.value(i));
        }
        outline.add(Bracket.END);
    }

    private void add(@Nullable Object value) {
        if (value instanceof Number number) {
            addNumber(Type.NUMBER, number.doubleValue());
        } else if (value instanceof Tree tree) {
            outline.add(Bracket.OBJECT);
            addMembers(tree);
        } else if (value instanceof String text) {
            outline.add(Type.TEXT);
            texts.add(text);
        } else if (value instanceof Boolean truth) {
            addNumber(Type.TRUTH, truth ? 1 : 0);
        } else if (value instanceof List<?> items) {
            addList(items);
        } else {
            addNumber(Type.NUMBER, Double.NaN);
        }
    }

    /** A list of texts, such as the warnings, is one cell, since its length differs from point to point. */
    private void addList(List<?> items) {
        if (items.isEmpty()) {
            addCompound("[]", "");
        } else if (items.get(0) instanceof String) {
            addCompound(
                    Json.oneLine(items),
                    String.join("; ", items.stream().map(String::valueOf).toList()));
        } else {
            outline.add(Bracket.LIST);
            for (Object item : items) {
                add(item);
            }
            outline.add(Bracket.END);
        }
    }

    private void addNumber(Type type, double value) {
        outline.add(type);
        if (numberCount == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * numberCount);
        }
        numbers[numberCount++] = value;
    }

    private void addCompound(String json, String plain) {
        outline.add(Type.COMPOUND);
        texts.add(json);
        texts.add(plain);
    }

    private Layout layout() {
        if (lastLayout == null || !outline.equals(lastOutline)) {
            lastOutline = new ArrayList<>(outline);
            lastLayout = layouts.computeIfAbsent(lastOutline, known -> new LayoutCompiler(known).layout());
        }
        return lastLayout;
    }
}
