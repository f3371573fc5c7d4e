package retort.mixing.equipment;

import java.util.ArrayList;
import java.util.List;
import retort.mixing.curve.Curve;

/** Units one after another. Their order matters to a reaction, though not to the RTD (Kramers 1958). */
final class Row implements Unit {
    private final List<Unit> units;

    Row(List<Unit> units) {
        this.units = units;
    }

    @Override
    public Ages ages() {
        Ages ages = Ages.NONE;
        for (Unit unit : units) {
            ages = ages.then(unit.ages());
        }
        return ages;
    }

    @Override
    public double tau() {
        double total = 0;
        for (Unit unit : units) {
            total += unit.tau();
        }
        return total;
    }

    @Override
    public int parts() {
        return units.stream().mapToInt(Unit::parts).sum();
    }

    @Override
    public boolean hasStages() {
        return units.size() > 1 || units.get(0).hasStages();
    }

    @Override
    public List<Operation> steadyStates(double[] inlet, Conditions conditions) {
        return Combinations.of(
                units.size(),
                (k, previous) -> units.get(k).steadyStates(previous == null ? inlet : previous.outlet(), conditions),
                State::new);
    }

    @Override
    public Contents filledWith(double[] state) {
        List<Contents> parts =
                units.stream().map(unit -> unit.filledWith(state)).toList();
        return (inlet, conditions) -> follow(parts, inlet, conditions);
    }

    private static Curve follow(List<? extends Contents> parts, Curve inlet, Conditions conditions) {
        Curve stream = inlet;
        for (Contents part : parts) {
            stream = part.respond(stream, conditions);
        }
        return stream;
    }

    /** Not the sum: what the parts' errors add up to shows when the row is refined, and the rest are floors. */
    private static double largestError(List<Operation> parts) {
        double largest = 0;
        for (Operation part : parts) {
            largest = Math.max(largest, part.error());
        }
        return largest;
    }

    private final class State extends Operation {
        private final List<Operation> parts;

        State(List<Operation> parts, Standing standing) {
            super(parts.get(parts.size() - 1).outlet(), standing, largestError(parts));
            this.parts = parts;
        }

        @Override
        public Operation refined(double[] inlet, Conditions conditions) {
            List<Operation> finer = new ArrayList<>();
            for (Operation part : parts) {
                finer.add(part.refined(
                        finer.isEmpty() ? inlet : finer.get(finer.size() - 1).outlet(), conditions));
            }
            return new State(finer, standing());
        }

        @Override
        public Curve respond(Curve inlet, Conditions conditions) {
            return follow(parts, inlet, conditions);
        }

        @Override
        public void report(Survey survey, double position) {
            double reached = position;
            for (int k = 0; k < parts.size(); k++) {
                parts.get(k).report(survey, reached);
                reached += units.get(k).tau();
            }
        }
    }
}
