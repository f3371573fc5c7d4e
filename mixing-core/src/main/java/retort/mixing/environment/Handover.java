package retort.mixing.environment;

import java.util.Arrays;
import retort.mixing.curve.Curve;
import retort.mixing.curve.CurveFitter;
import retort.mixing.curve.Moments;
import retort.mixing.vessel.Accuracy;
import retort.mixing.vessel.TransferKernel;
import retort.mixing.vessel.Washout;

/**
 * All that segregated fluid has handed to the mixed environment by the life expectation λ: ∫ K(α)·W(α + λ) dα for each
 * component K of a {@link TransferKernel}. The first is the share G, the last is the rate at which G times the mean age
 * grows, and those between are the D of a {@link MixedEnvironment}.
 */
public final class Handover implements CurveFitter.Source {
    /** The kernel smooths W once, so of more corners than this only those with a telling jump get a panel's edge. */
    static final int FEW_CORNERS = 200;

    private static final double QUADRATURE_SHARE = 0.3;

    private final TransferKernel kernel;
    private final Curve kernelCurve;
    private final Washout washout;
    private final Accuracy accuracy;
    private final Curve curve;
    private final double[] scratch = new double[Moments.LENGTH];

    private Handover(TransferKernel kernel, Washout washout, Accuracy accuracy) {
        this.kernel = kernel;
        this.washout = washout;
        this.accuracy = accuracy;
        kernelCurve = kernel.through(washout.curve().end());
        curve = new Curve(kernelCurve.size());
    }

    /** Tabulates the handover wherever W is tabulated. */
    public static Curve tabulate(TransferKernel kernel, Washout washout, Accuracy accuracy) {
        return new Handover(kernel, washout, accuracy).tabulate();
    }

    private Curve tabulate() {
        Curve table = washout.curve();
        CurveFitter fitter = new CurveFitter(curve, this, Math.max(table.edge(1), washout.briefTime()));
        double narrowest = accuracy.local() * Math.min(washout.briefTime(), 1 / kernel.rate());
        for (int panel = 1; panel < table.panels(); panel++) {
            double sawtooth = table.jumpAt(panel) * kernel.rate() * (table.edge(panel + 1) - table.edge(panel));
            if (table.beginsAtCorner(panel)
                    && (table.panels() <= FEW_CORNERS
                            || sawtooth > 10 * accuracy.allowedIn(table.value(panel, table.edge(panel))))) {
                fitter.extend(table.edge(panel), true, narrowest);
            }
        }
        fitter.extend(table.end(), true, narrowest);
        return curve;
    }

    @Override
    public void values(double life, double[] out) {
        Arrays.fill(out, 0);
        // About this much has been handed over, and the fit must not see the quadrature's error as roughness.
        double most = washout.at(life)
                * Math.min(1, kernel.rate() * Math.min(washout.curve().end() - life, washout.briefTime()));
        double negligible = QUADRATURE_SHARE * accuracy.allowedIn(most);
        if (negligible > 0) {
            washout.moments().addIntegral(kernelCurve, life, negligible, accuracy.local(), out, scratch);
        }
    }

    @Override
    public void allowed(double to, double[] valuesAtEnd, double[] out) {
        // At the end of the RTD the share starts from zero, which no relative tolerance could serve.
        double share = Math.max(valuesAtEnd[0], Math.min(accuracy.tail(), kernel.rate() * to * accuracy.tail()));
        if (to == washout.curve().end() && curve.panels() > 0) {
            share = Math.max(share, 0.01 * curve.value(curve.panels() - 1, curve.end()));
        }
        // Errors on panels too narrow for the kinetics to notice add up like noise.
        double forgiven = Math.sqrt(Math.max(1, washout.briefTime() / (to - curve.end())));
        double allowed = Math.min(1e-3 * share, forgiven * accuracy.allowedInTable(share));
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.max(allowed * kernel.scale(i), accuracy.local() * Math.abs(valuesAtEnd[i]));
        }
    }
}
