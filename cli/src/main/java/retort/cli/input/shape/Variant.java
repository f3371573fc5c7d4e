package retort.cli.input.shape;

import java.util.List;

/**
 * One type of a tagged object.
 *
 * @param name the value of {@code type}
 * @param meaning one sentence for the manual and for editors
 * @param fields its fields besides {@code type}
 */
public record Variant(String name, String meaning, List<Field> fields) {
    public static Variant of(String name, String meaning, Field... fields) {
        return new Variant(name, meaning, List.of(fields));
    }
}
