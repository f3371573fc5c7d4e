package retort.lp.tableau;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import retort.lp.LinearProgram;
import retort.lp.reformulation.StandardForm;

/**
 * A basic solution in the program's own variables.
 *
 * @param basis the basic column of the standard form for each equation
 */
public record Vertex(List<Integer> basis, List<BigFraction> values, BigFraction objective) {
    public Vertex {
        basis = List.copyOf(basis);
        values = List.copyOf(values);
    }

    /** The solution in which the right side of row i is the value of column {@code basis[i]}, unless that is −1. */
    static Vertex of(LinearProgram program, StandardForm form, ExactMatrix matrix, int[] basis) {
        Map<Integer, BigFraction> basic = new LinkedHashMap<>();
        for (int i = 0; i < basis.length; i++) {
            if (basis[i] >= 0) {
                basic.put(basis[i], matrix.rightSide(i));
            }
        }
        List<BigFraction> values = new ArrayList<>();
        BigFraction objective = Fractions.of(program.objectiveConstant());
        for (int j = 0; j < program.columnCount(); j++) {
            BigFraction value = basic.getOrDefault(form.positivePart(j), BigFraction.ZERO)
                    .subtract(basic.getOrDefault(form.negativePart(j), BigFraction.ZERO));
            values.add(value);
            objective = objective.add(value.multiply(Fractions.of(program.cost(j))));
        }
        return new Vertex(List.copyOf(basic.keySet()), values, objective);
    }
}
