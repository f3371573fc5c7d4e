package retort.cli.scenario.reactor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import retort.cli.input.InputException;
import retort.cli.input.Node;
import retort.cli.input.Suggestions;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.mixing.kinetics.NotationException;
import retort.mixing.kinetics.RateLaw;

/** Reads rate formulas, and the scenario's {@code parameters} that they use. */
final class FormulaReader {
    private static final String TEMPERATURE = "T";

    static final Field PARAMETERS = Field.optional(
            "parameters",
            Shape.mapOf(Shape.quantity()).sized(0, 1000),
            "Named numbers for rate formulas. Each may carry a unit.");

    private final Reading reading;
    private final Set<String> species;
    private final Map<String, Node> declared;
    private final Set<String> used = new HashSet<>();

    FormulaReader(Reading reading, Set<String> species) {
        this.reading = reading;
        this.species = species;
        declared = reading.attempt(() -> PARAMETERS.entries(reading.root()), Map.of());
        for (Map.Entry<String, Node> parameter : declared.entrySet()) {
            String name = parameter.getKey();
            if (species.contains(name) || name.equals(TEMPERATURE)) {
                reading.fault(new InputException(
                        parameter.getValue().location().key(),
                        name + " is already " + (species.contains(name) ? "a species" : "the temperature")
                                + ", so the parameter needs another name"));
            }
        }
    }

    RateLaw read(Node rate) {
        Map<String, Integer> names;
        try {
            names = new RateLaw.Formula(rate.text(), Map.of()).variables();
        } catch (NotationException e) {
            throw ReactionReader.misspelled(rate, e);
        }
        Map<String, Double> parameters = new LinkedHashMap<>();
        for (Map.Entry<String, Integer> use : names.entrySet()) {
            Node parameter = declared.get(use.getKey());
            if (parameter != null) {
                parameters.put(use.getKey(), reading.attempt(() -> valueOf(parameter), 1.0));
            } else {
                checkVariable(rate, use.getKey(), use.getValue());
            }
        }
        if (parameters.isEmpty()) {
            // Its constants are then written in the formula itself, as bare numbers.
            reading.units().noteBare(rate);
        }
        used.addAll(parameters.keySet());
        return new RateLaw.Formula(rate.text(), parameters);
    }

    /** Warns of each parameter that no formula has used. */
    void finish() {
        for (Map.Entry<String, Node> parameter : declared.entrySet()) {
            if (!used.contains(parameter.getKey())) {
                reading.warn(parameter.getValue(), "is used by no rate formula.");
            }
        }
    }

    private double valueOf(Node parameter) {
        if (parameter.is(Node.Type.NUMBER)) {
            reading.units().noteBare(parameter);
        }
        return reading.units().convertAny(parameter);
    }

    private void checkVariable(Node rate, String name, int column) {
        if (name.equals(TEMPERATURE)) {
            if (!species.contains(name)) {
                HeatReader.requireTemperature(rate, reading);
            } else if (HeatReader.TEMPERATURE.isIn(reading.root())) {
                reading.fault(new InputException(
                        rate.location().within(column - 1),
                        "T could be the species or the temperature: give the species another name"));
            }
        } else if (!species.contains(name) && reading.knowsSpecies()) {
            List<String> known = new ArrayList<>(species);
            known.addAll(declared.keySet());
            reading.fault(new InputException(
                    rate.location().within(column - 1),
                    name + " is neither a species nor one of the \"parameters\"" + Suggestions.hint(name, known)));
        }
    }
}
