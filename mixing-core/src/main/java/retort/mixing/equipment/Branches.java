package retort.mixing.equipment;

import java.util.List;
import java.util.function.IntFunction;
import retort.mixing.curve.Curve;

/** Units side by side, each with its share of the flow. Their outlets are blended. */
final class Branches implements Unit {
    private final List<Unit> units;
    private final double[] fractions;

    Branches(List<Unit> units, double[] fractions) {
        this.units = units;
        this.fractions = fractions;
    }

    @Override
    public Ages ages() {
        return Ages.beside(units.stream().map(Unit::ages).toList(), fractions);
    }

    @Override
    public double tau() {
        double mean = 0;
        for (int b = 0; b < fractions.length; b++) {
            mean += fractions[b] * units.get(b).tau();
        }
        return mean;
    }

    @Override
    public int parts() {
        return units.stream().mapToInt(Unit::parts).sum();
    }

    @Override
    public boolean hasStages() {
        return units.stream().anyMatch(Unit::hasStages);
    }

    @Override
    public List<Operation> steadyStates(double[] inlet, Conditions conditions) {
        List<List<Operation>> states =
                units.stream().map(unit -> unit.steadyStates(inlet, conditions)).toList();
        return Combinations.of(units.size(), (b, previous) -> states.get(b), State::new);
    }

    @Override
    public Contents filledWith(double[] state) {
        List<Contents> parts =
                units.stream().map(unit -> unit.filledWith(state)).toList();
        return (inlet, conditions) -> follow(parts, inlet, conditions);
    }

    private Curve follow(List<? extends Contents> parts, Curve inlet, Conditions conditions) {
        List<Curve> outlets =
                parts.stream().map(part -> part.respond(inlet, conditions)).toList();
        Recorder recorder = new Recorder(conditions, inlet.end());
        while (recorder.curve().end() < inlet.end()) {
            double from = recorder.curve().end();
            double to = inlet.end();
            boolean atCorner = false;
            for (Curve outlet : outlets) {
                Stretch stretch = Stretch.from(outlet, from, Recorder.SPAN);
                to = Math.min(to, stretch.end());
                atCorner |= stretch.hasCornerAt(from);
            }
            recorder.extend(to, atCorner, t -> blend(b -> Recorder.at(outlets.get(b), t)));
        }
        return recorder.curve();
    }

    private double[] blend(IntFunction<double[]> ofBranch) {
        double[] blend = {};
        for (int b = 0; b < fractions.length; b++) {
            double[] state = ofBranch.apply(b);
            blend = b == 0 ? new double[state.length] : blend;
            for (int i = 0; i < blend.length; i++) {
                blend[i] += fractions[b] * state[i];
            }
        }
        return blend;
    }

    private final class State extends Operation {
        private final List<Operation> parts;

        State(List<Operation> parts, Standing standing) {
            super(
                    blend(b -> parts.get(b).outlet()),
                    standing,
                    blend(b -> new double[] {parts.get(b).error()})[0]);
            this.parts = parts;
        }

        @Override
        public Operation refined(double[] inlet, Conditions conditions) {
            return new State(
                    parts.stream().map(part -> part.refined(inlet, conditions)).toList(), standing());
        }

        @Override
        public Curve respond(Curve inlet, Conditions conditions) {
            return follow(parts, inlet, conditions);
        }

        @Override
        public void report(Survey survey, double position) {
            for (Operation part : parts) {
                part.report(survey, position);
            }
        }
    }
}
