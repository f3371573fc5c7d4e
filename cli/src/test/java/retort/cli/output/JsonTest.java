package retort.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import retort.cli.result.Tree;
import tools.jackson.databind.json.JsonMapper;

class JsonTest {
    @Test
    void whatIsInfiniteOrUndefinedIsNull() {
        Tree tree = new Tree()
                .add("a", Arrays.asList(Double.NaN, Double.NEGATIVE_INFINITY, null, 2L, 0.5, true))
                .add("b", new Tree())
                .add("c", List.of());
        assertThat(Json.oneLine(tree)).isEqualTo("{\"a\": [null, null, null, 2, 0.5, true], \"b\": {}, \"c\": []}");
    }

    @Property(tries = 200, seed = "1968")
    void anotherParserReadsAnyTextBack(@ForAll String name, @ForAll String value) {
        Tree tree = new Tree().add("list", List.of(new Tree().add(name, value + "\"\\\n")));
        var read = JsonMapper.shared().readTree(Json.indented(tree));
        assertThat(read.get("list").get(0).get(name).asString()).isEqualTo(value + "\"\\\n");
    }
}
