package retort.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FieldPathTest {
    private static final Location HERE = Location.of("test");

    @Test
    void aQuotedNameMayHoldDotsAndBrackets() {
        String typed = "feeds[1].composition[\"Fe.947O[cr]\"].moles";
        FieldPath path = FieldPath.parse(typed, HERE);
        assertThat(path.steps()).containsExactly("feeds", 1, "composition", "Fe.947O[cr]", "moles");
        assertThat(path).hasToString(typed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a..b", "a.", "a[", "a[-1]", "a[x]", "a[0]b", "a[\"b", "a[99999999999]"})
    void whatIsNoPathIsRefused(String typed) {
        assertThatThrownBy(() -> FieldPath.parse(typed, HERE)).hasMessageContaining("is not a path");
    }

    @Test
    void aChangeSharesAllThatItDoesNotTouch() {
        Node root = JsonInput.parse(new Source("test", "{\"a\": [1, 2], \"b\": {\"c\": 3}}"));
        Node changed = root.with(FieldPath.parse("a[1]", HERE), Node.of(7, HERE));
        assertThat(changed.find(FieldPath.of("b"))).isSameAs(root.find(FieldPath.of("b")));
        assertThat(changed.find(FieldPath.of("a").then(1)).number()).isEqualTo(7);
        assertThat(root.find(FieldPath.of("a").then(1)).number()).isEqualTo(2);
    }
}
