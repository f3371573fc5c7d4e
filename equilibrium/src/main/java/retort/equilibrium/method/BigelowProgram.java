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
    boolean solve() {
        Arrays.setAll(growth, j -> -amounts.gradient[j]);
        for (int i = 0; i < basis.balances; i++) {
            potential[i] = basis.open[i] ? amounts.gradient[basis.component[i]] : 0;
            Vectors.addMultiple(growth, potential[i], basis.nu[i], growth.length);
        }
        for (int step = 0; step < MAX_STEPS; step++) {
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
            // Whole steps can cycle between sets of zeros, and shorter ones cannot.
            double length = Math.min(step < 20 || step % 4 == 0 ? 1 : 0.3, step == 0 ? 1 : 1e3 / size);
            boolean sameZeros = length == 1;
            for (int j = 0; j < growth.length; j++) {
                boolean wasPositive = step == 0 || growth[j] > -1;
                growth[j] += length * change[j];
                sameZeros &= amounts.moles[j] == 0 || wasPositive == growth[j] > -1;
            }
            Vectors.addMultiple(potential, length, system.solution, potential.length);
            if (sameZeros || size < 1e-13) {
                break;
            }
        }
        return true;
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
