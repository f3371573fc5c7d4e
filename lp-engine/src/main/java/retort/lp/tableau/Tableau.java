package retort.lp.tableau;

import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;

/**
 * One tableau, and the pivot that is chosen in it. Its columns are the standard form's and then, outside phase two, the
 * artificial ones.
 *
 * @param rows the coefficients of each equation, followed by its right side
 * @param reducedCosts cⱼ − zⱼ for the objective of this stage
 * @param entering the column that enters, or −1
 * @param ratios the ratio of each row that limits the entering column
 * @param leaving the row whose basic variable leaves, or −1
 * @param feasible whether every artificial variable is 0
 */
public record Tableau(
        Stage stage,
        Vertex vertex,
        List<List<BigFraction>> rows,
        List<Cost> reducedCosts,
        Cost objective,
        int entering,
        Map<Integer, BigFraction> ratios,
        int leaving,
        boolean feasible) {
    /** What is being optimized. */
    public enum Stage {
        /** The sum of the artificial variables is minimized. */
        PHASE_ONE,
        /** The objective, worsened by M for each unit of an artificial variable. */
        BIG_M,
        /** An artificial variable that is still basic, at 0, is exchanged for any other. */
        CLEAN_UP,
        /** The objective itself. */
        PHASE_TWO
    }

    /** plain + ofM·M, where M is larger than any number. */
    public record Cost(BigFraction plain, BigFraction ofM) implements Comparable<Cost> {
        static final Cost ZERO = new Cost(BigFraction.ZERO, BigFraction.ZERO);

        Cost negated() {
            return new Cost(plain.negate(), ofM.negate());
        }

        @Override
        public int compareTo(Cost other) {
            int byM = ofM.compareTo(other.ofM);
            return byM != 0 ? byM : plain.compareTo(other.plain);
        }
    }
}
