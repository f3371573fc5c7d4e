package retort.equilibrium.thermo;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import retort.equilibrium.ThermoFormatException;

/** A YAML value with its place. A scalar stays text, so that the species NO does not turn into "false". */
record Yaml(
        int line,
        int column,
        @Nullable String scalar,
        @Nullable List<Yaml> list,
        @Nullable Map<String, Yaml> map) {
    boolean isScalar() {
        return scalar != null;
    }

    String text() {
        if (scalar == null) {
            throw error("a single value is needed here");
        }
        return scalar;
    }

    double number() {
        String text = text().strip();
        if (!Line.NUMBER.matcher(text).matches() || !Double.isFinite(Line.parse(text))) {
            throw error("a number is needed here, but it is " + quoted());
        }
        return Line.parse(text);
    }

    List<Yaml> items() {
        if (list == null) {
            throw error("a list is needed here");
        }
        return list;
    }

    double[] numbers() {
        return items().stream().mapToDouble(Yaml::number).toArray();
    }

    Map<String, Yaml> fields() {
        if (map == null) {
            throw error("a mapping of names to values is needed here");
        }
        return map;
    }

    /** The field of this name, if this is a mapping and has it. */
    @Nullable
    Yaml find(String name) {
        return map == null ? null : map.get(name);
    }

    Yaml get(String name) {
        Yaml value = fields().get(name);
        if (value == null) {
            throw error("the field \"" + name + "\" is missing");
        }
        return value;
    }

    String quoted() {
        return '"' + (text().length() > 40 ? text().substring(0, 40) + "..." : text()) + '"';
    }

    ThermoFormatException error(String message) {
        return new ThermoFormatException(line, column, message);
    }
}
