package retort.equilibrium.method;

import java.util.Arrays;
import retort.equilibrium.numeric.LinearSystem;
import retort.equilibrium.numeric.Vectors;

/**
 * Bigelow's quadratic program: min Σⱼ [yⱼ²/(2xⱼ) + (gⱼ − 1)yⱼ] subject to Σⱼ Pⱼyⱼ = b and y ≥ 0, with g the gradient of z
 * at x. Its Hessian is diagonal, so given the multipliers π the solution is yⱼ = xⱼ·max(0, 1 + π·Pⱼ − gⱼ). The balances
 * are then piecewise linear in π, and Newton's method ends as soon as it has the right species at zero.
 */
final class BigelowProgram {
    private static final int MAX_STEPS = 200;

    /** After this many steps, three of every four are damped. */
    private static final int WHOLE_STEPS = 20;

    private static final double DAMPED_LENGTH = 0.3;

    /** The largest change of a potential in one step, and the smallest that is more than rounding. */
    private static final double LONGEST_STEP = 1e3;

    private static final double ROUNDING = 1e-13;

    /** The weight of a species at zero, which only keeps the equations solvable. */
    private static final double AT_ZERO = 1e-12;

    private final Components basis;
    private final Amounts amounts;
    private final LinearSystem system;
    private final double[] share;
    private final double[] change;

    /** π·Pⱼ − gⱼ, so that yⱼ = xⱼ·max(0, 1 + growth). */
    final double[] growth;

    /** The potential of each row's component. */
    final double[] potential;

    BigelowProgram(Components basis, Amounts amounts) {
        this.basis = basis;
        this.amounts = amounts;
        system = new LinearSystem(basis.balances);
        share = new double[basis.species];
        change = new double[basis.species];
        growth = new double[basis.species];
        potential = new double[basis.balances];
    }

    /** Says whether it found the solution. */
    boolean solve(Budget budget) {
        Arrays.setAll(growth, j -> -amounts.gradient[j]);
        for (int i = 0; i < basis.balances; i++) {
            potential[i] = basis.open[i] ? amounts.gradient[basis.component[i]] : 0;
            Vectors.addMultiple(growth, potential[i], basis.nu[i], growth.length);
        }
        for (int step = 0; step < MAX_STEPS && !budget.isSpent(); step++) {
            budget.spend(Math.pow(basis.balances, 2) * basis.species);
            for (int i = 0; i < basis.balances; i++) {
                fillEquation(i, step == 0);
            }
            if (!system.solve(basis.balances)) {
                return false;
            }
            Arrays.fill(change, 0);
            double size = 0;
            for (int i = 0; i < basis.balances; i++) {
                Vectors.addMultiple(change, system.solution[i], basis.nu[i], change.length);
                size = Math.max(size, Math.abs(system.solution[i]));
            }

            double length = step == 0 ? 1 : length(step, size);
            boolean sameZeros = length == 1;
            for (int j = 0; j < growth.length; j++) {
                boolean wasPositive = step == 0 || growth[j] > -1;
                growth[j] += length * change[j];
                sameZeros &= amounts.moles[j] == 0 || wasPositive == growth[j] > -1;
            }
            Vectors.addMultiple(potential, length, system.solution, potential.length);
            if (sameZeros || size < ROUNDING) {
                break;
            }
        }
        return true;
    }

    /** Whole steps can cycle between sets of zeros. Shorter ones cannot, but only a whole one can end the search. */
    private static double length(int step, double size) {
        boolean whole = step < WHOLE_STEPS || step % 4 == 0;
        return Math.min(whole ? 1 : DAMPED_LENGTH, LONGEST_STEP / size);
    }

    private void fillEquation(int row, boolean allPositive) {
        double[] equation = system.rows[row];
        Arrays.fill(equation, 0);
        if (!basis.open[row]) {
            equation[row] = 1;
            return;
        }
        double scale = amounts.moles[basis.component[row]];
        double missing = basis.total[row] / scale;
        for (int j = 0; j < share.length; j++) {
            share[j] = basis.nu[row][j] * amounts.moles[j] / scale;
            if (allPositive || growth[j] > -1) {
                missing -= share[j] * (1 + growth[j]);
            } else {
                share[j] *= AT_ZERO;
            }
        }
        for (int l = 0; l < basis.balances; l++) {
            equation[l] = basis.open[l] ? Vectors.dot(share, basis.nu[l], 0, share.length) : 0;
        }
        equation[basis.balances] = missing;
    }
}
