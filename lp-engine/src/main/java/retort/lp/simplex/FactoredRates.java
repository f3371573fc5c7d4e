package retort.lp.simplex;

import retort.lp.sparse.Entries;
import retort.lp.sparse.IndexedVector;
import retort.lp.sparse.Program;

/** The rates of a basis, by solves with its factors. One thread at a time may use it. */
public final class FactoredRates implements Rates {
    /** A scaled rate below this is taken for a rounded zero. */
    private static final double NEGLIGIBLE = 1e-10;

    private final double[] unit;
    private final Iterate iterate;
    private final PivotRow row;
    private final IndexedVector solved;
    private final int[] positionOf;

    public FactoredRates(Program program, byte[] status) {
        Scaling scaling = new Scaling(program, true);
        unit = scaling.unit;
        iterate = new Iterate(program, scaling);
        iterate.setBasis(status);
        iterate.factorize();
        row = new PivotRow(iterate);
        row.reset();
        solved = new IndexedVector(program.rows);
        positionOf = new int[program.variables()];
        for (int position = 0; position < program.rows; position++) {
            positionOf[iterate.basic[position]] = position;
        }
    }

    @Override
    public Entries row(int basic) {
        iterate.factors.solveLeaving(positionOf[basic], solved);
        row.compute(solved);
        Entries rates = new Entries(row.count);
        for (int k = 0; k < row.count; k++) {
            if (Math.abs(row.alpha[k]) > NEGLIGIBLE) {
                rates.add(row.variable[k], -row.alpha[k] * unit[basic] / unit[row.variable[k]]);
            }
        }
        return rates;
    }

    @Override
    public Entries column(int nonbasic) {
        iterate.factors.solveEntering(nonbasic, solved);
        Entries rates = new Entries(solved.count);
        for (int k = 0; k < solved.count; k++) {
            int position = solved.index[k];
            if (Math.abs(solved.value[position]) > NEGLIGIBLE) {
                int basic = iterate.basic[position];
                rates.add(basic, -solved.value[position] * unit[basic] / unit[nonbasic]);
            }
        }
        return rates;
    }
}
