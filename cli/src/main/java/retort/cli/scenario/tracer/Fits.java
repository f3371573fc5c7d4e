package retort.cli.scenario.tracer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import retort.cli.input.Node;
import retort.cli.result.Tree;
import retort.cli.view.Numbers;
import retort.cli.view.Presentation;
import retort.cli.view.Table;
import retort.rtd.InvalidRtdException;
import retort.rtd.fit.Estimate;
import retort.rtd.fit.Fit;
import retort.rtd.fit.Fitter;
import retort.rtd.fit.FlowModel;

/**
 * The fits to one test, and what is reported about them.
 *
 * @param ranked by rising AIC
 */
public record Fits(TracerRun test, List<Fit> ranked, List<String> warnings) {
    /** Burnham and Anderson's rule of thumb: models within this of the lowest AIC are as well supported. */
    private static final double AS_GOOD = 2;

    /** Residuals this alike from one reading to the next are not noise. */
    private static final double SYSTEMATIC = 0.5;

    private static final int FEWEST_FOR_CORRELATION = 30;

    /**
     * A model to fit.
     *
     * @param where the field that asks for it
     * @param isNamed false if it is only one of "all", and may be passed over in silence
     */
    public record Request(FlowModel model, Node where, boolean isNamed) {}

    /** Refuses a named model that the record is too short for, without fitting; tells whether any model is left. */
    public static boolean arePossible(TracerRun test, List<Request> requests) {
        Fitter fitter = test.fitter();
        boolean any = false;
        for (Request request : requests) {
            try {
                fitter.requireReadingsFor(request.model());
                any = true;
            } catch (InvalidRtdException e) {
                refuseIfNamed(request, e);
            }
        }
        return any;
    }

    private static void refuseIfNamed(Request request, InvalidRtdException cause) {
        if (request.isNamed()) {
            throw request.where().error(cause.problem());
        }
    }

    /** Fits each model. */
    public static Fits of(TracerRun test, List<Request> requests) {
        List<Fit> fits = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Fitter fitter = test.fitter();
        List<Fit> unnamed = new ArrayList<>();
        for (Request request : requests) {
            try {
                Fit fit = fitter.fit(request.model());
                fits.add(fit);
                if (request.isNamed()) {
                    warnings.addAll(doubts(test, fit));
                } else {
                    unnamed.add(fit);
                }
            } catch (InvalidRtdException e) {
                refuseIfNamed(request, e);
                warnings.add("One model is not fitted: " + e.problem() + ".");
            }
        }
        fits.sort(Comparator.comparingDouble(Fit::aic));
        if (!fits.isEmpty() && unnamed.contains(fits.get(0))) {
            warnings.addAll(doubts(test, fits.get(0)));
        }
        return new Fits(test, List.copyOf(fits), List.copyOf(warnings));
    }

    private static List<String> doubts(TracerRun test, Fit fit) {
        List<String> doubts = new ArrayList<>();
        String name = fit.model().name();
        if (!fit.converged()) {
            doubts.add("The fit of " + name + " did not converge, and its values are only the best that were tried.");
        }
        for (Estimate estimate : fit.estimates()) {
            if (!estimate.isIdentifiable()) {
                String cause = Double.isFinite(estimate.standardError())
                        ? "its standard error is " + Numbers.brief(estimate.standardError(), 2) + ", for a value of "
                                + Numbers.brief(estimate.value(), 3)
                        : "other values fit as well";
                boolean hidden = fit.model() == FlowModel.TANK_WITH_BYPASS && !test.canShowBypass();
                doubts.add("In " + name + ", " + estimate.name() + " is not identifiable from this record: " + cause
                        + "." + (hidden ? " A pulse shows a bypass only if \"dose\" and \"flow\" are given." : ""));
            }
        }
        return doubts;
    }

    /** These fits, and those of the others that have a name of their own. */
    public Fits and(Fits others) {
        List<Fit> both = new ArrayList<>(ranked);
        for (Fit other : others.ranked) {
            if (ranked.stream()
                    .noneMatch(fit -> fit.model().name().equals(other.model().name()))) {
                both.add(other);
            }
        }
        both.sort(Comparator.comparingDouble(Fit::aic));
        return new Fits(test, both, warnings);
    }

    /** The name of the model with the lowest AIC. */
    public String bestName() {
        return ranked.get(0).model().name();
    }

    /** Adds {@code fits} and {@code ranking} to a result. */
    public void addTo(Tree result) {
        Tree all = result.branch("fits");
        for (int i = 0; i < ranked.size(); i++) {
            Fit fit = ranked.get(i);
            Tree one = all.branch(fit.model().name());
            Tree parameters = one.branch("parameters");
            for (Estimate estimate : fit.estimates()) {
                parameters
                        .branch(estimate.name())
                        .add("value", estimate.value())
                        .add("standardError", estimate.standardError())
                        .add("interval", List.of(estimate.low(), estimate.high()))
                        .add("identifiable", estimate.isIdentifiable());
            }
            one.add("height", fit.height())
                    .add("rmse", fit.rmse())
                    .add("aic", fit.aic())
                    .add("rank", i + 1L)
                    .add("serialCorrelation", fit.serialCorrelation())
                    .add("mean", fit.rtd().mean())
                    .add("variance", fit.rtd().variance());
            if (!Double.isNaN(test.vessel.volume())) {
                one.add("deadVolume", Diagnosis.deadVolume(test.vessel, fit.rtd()));
            }
        }
        result.add("ranking", ranked.stream().map(fit -> fit.model().name()).toList());
    }

    /** Whether every search came to rest that the result relies on. */
    public boolean converged() {
        return ranked.isEmpty() || ranked.get(0).converged();
    }

    /** Adds the table of fits, and the sentences that weigh them. */
    public void show(Presentation shown) {
        if (ranked.isEmpty()) {
            return;
        }
        Fit best = ranked.get(0);
        Table table = new Table("fits", "Fits, best first")
                .columns("model", "parameter", "value")
                .column("standard error", 2)
                .column("RMSE", 3)
                .column("AIC above best", 3);
        for (Fit fit : ranked) {
            for (Estimate estimate : fit.estimates()) {
                Object error = Double.isFinite(estimate.standardError()) ? estimate.standardError() : "unknown";
                if (estimate == fit.estimates().get(0)) {
                    table.row(
                            fit.model().name(),
                            estimate.name(),
                            estimate.value(),
                            error,
                            fit.rmse(),
                            fit.aic() - best.aic());
                } else {
                    table.row("", estimate.name(), estimate.value(), error);
                }
            }
        }
        shown.add(table);
        if (ranked.size() > 1) {
            boolean tie = ranked.get(1).aic() - best.aic() <= AS_GOOD;
            shown.note(best.model().name() + " fits best"
                    + (tie
                            ? ", but the record hardly tells it from "
                                    + ranked.get(1).model().name()
                            : "") + ".");
        }
        if (test.readings.signal().length >= FEWEST_FOR_CORRELATION) {
            shown.evidence("Neighbouring residuals of " + best.model().name() + " have a correlation of "
                    + Numbers.fixed(best.serialCorrelation(), 2)
                    + (best.serialCorrelation() > SYSTEMATIC
                            ? ": they are not noise, so the model misses some of the shape and its standard errors are too small."
                            : ", so they look like noise."));
        }
    }
}
