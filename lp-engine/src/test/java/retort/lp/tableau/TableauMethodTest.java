package retort.lp.tableau;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import retort.lp.LinearProgram;
import retort.lp.Sense;
import retort.lp.SmallPrograms;
import retort.lp.tableau.TableauMethod.Rule;
import retort.lp.tableau.TableauMethod.Start;
import retort.lp.tableau.Working.Outcome;

class TableauMethodTest {
    @Property(tries = 1500, seed = "1")
    void theProductionSolverAgreesWithExactArithmetic(@ForAll long seed, @ForAll Start start, @ForAll Rule rule) {
        LinearProgram program = SmallPrograms.of(seed);
        Working working = new TableauMethod(start, rule, 1000).solve(program);
        double optimum = SmallPrograms.optimum(program);

        Outcome expected = Double.isNaN(optimum)
                ? Outcome.INFEASIBLE
                : Double.isInfinite(optimum) ? Outcome.UNBOUNDED : Outcome.OPTIMAL;
        assertThat(working.outcome()).isEqualTo(expected);
        if (expected == Outcome.OPTIMAL) {
            SmallPrograms.assertSame(
                    optimum, working.last().vertex().objective().doubleValue());
            assertThat(working.last().objective().plain())
                    .isEqualTo(working.last().vertex().objective());
        }
    }

    @Property(tries = 400, seed = "2")
    void theInverseGivesTheSolutionAndTheMultipliersGiveTheObjective(@ForAll long seed, @ForAll Start start) {
        LinearProgram program = SmallPrograms.of(seed);
        Working working = new TableauMethod(start, Rule.BLAND, 1000).solve(program);
        LinearProgram form = working.form().program();
        if (working.outcome() != Outcome.OPTIMAL) {
            return;
        }
        BigFraction objective = Fractions.of(program.objectiveConstant());
        for (int i = 0; i < form.rowCount(); i++) {
            BigFraction value = BigFraction.ZERO;
            for (int k = 0; k < form.rowCount(); k++) {
                value = value.add(working.inverse().get(i).get(k).multiply(Fractions.of(form.rowLower(k))));
            }
            assertThat(working.last().rows().get(i)).endsWith(value);
            BigFraction limit =
                    Fractions.of(form.rowLower(i) * working.form().origin(i).sign());
            objective = objective.add(working.multipliers().get(i).multiply(limit));
        }
        assertThat(objective).isEqualTo(working.last().vertex().objective());
    }

    @Property(tries = 200, seed = "3")
    void theBestBasicFeasibleSolutionIsTheOptimum(@ForAll long seed) {
        LinearProgram program = SmallPrograms.of(seed);
        Reduction reduction = new Reduction(program);
        double optimum = SmallPrograms.optimum(program);
        if (reduction.choices() <= 500 && !Double.isInfinite(optimum)) {
            DoubleStream objectives = reduction.basicFeasibleSolutions().stream()
                    .mapToDouble(vertex -> vertex.objective().doubleValue());
            SmallPrograms.assertSame(
                    (program.sense() == Sense.MAXIMIZE ? objectives.max() : objectives.min()).orElse(Double.NaN),
                    optimum);
        }
    }

    @Test
    void numbersCountAsTheyWereWritten() {
        assertThat(Fractions.of(0.01965)).isEqualTo(new BigFraction(393, 20000));
        assertThat(Fractions.of(-7.0 / 6)).isEqualTo(new BigFraction(-7, 6));
        assertThat(Fractions.of(0.1 + 0.2)).isEqualTo(new BigFraction(3, 10));
        assertThat(Fractions.of(0.333333)).isEqualTo(new BigFraction(333333, 1000000));
        assertThat(Fractions.of(95367431640625.0)).isEqualTo(new BigFraction(95367431640625L));
    }
}
