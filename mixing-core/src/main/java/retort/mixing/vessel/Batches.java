package retort.mixing.vessel;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tables that depend on the chemistry but not on the vessel. They grow on demand, so they serve one thread. */
final class Batches {
    /** A sweep over a transfer rate would otherwise keep a kernel for every point. */
    private static final int MOST_KERNELS = 32;

    private final Chemistry chemistry;
    private final ReactedFluid reacted;
    private final @Nullable BatchCurve[] curves = new BatchCurve[Accuracy.LEVELS];
    private final Map<Double, @Nullable TransferKernel[]> kernels = new HashMap<>();

    Batches(Chemistry chemistry) {
        this.chemistry = chemistry;
        reacted = new ReactedFluid(chemistry);
    }

    Chemistry chemistry() {
        return chemistry;
    }

    ReactedFluid reacted() {
        return reacted;
    }

    BatchCurve curve(Accuracy accuracy) {
        BatchCurve curve = curves[accuracy.level()];
        if (curve == null) {
            curve = new BatchCurve(chemistry, accuracy);
            curves[accuracy.level()] = curve;
        }
        return curve;
    }

    TransferKernel kernel(double rate, Accuracy accuracy) {
        @Nullable TransferKernel[] levels = kernels.get(rate);
        if (levels == null) {
            if (kernels.size() == MOST_KERNELS) {
                kernels.clear();
            }
            levels = new TransferKernel[Accuracy.LEVELS];
            kernels.put(rate, levels);
        }
        TransferKernel kernel = levels[accuracy.level()];
        if (kernel == null) {
            kernel = new TransferKernel(rate, accuracy, chemistry.feed(), chemistry.scales(), curve(accuracy));
            levels[accuracy.level()] = kernel;
        }
        return kernel;
    }
}
