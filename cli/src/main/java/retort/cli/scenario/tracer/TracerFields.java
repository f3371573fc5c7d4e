package retort.cli.scenario.tracer;

import java.util.List;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.table.TableLimits;
import retort.cli.input.units.Dimension;

/** The fields of a measured RTD that describe its test. */
public final class TracerFields {
    private static final Shape COLUMN = Shape.either(Shape.text(), Shape.integer(1, TableLimits.MAX_COLUMNS));
    private static final int MOST_INLINE = 100_000;

    public static final Field FILE = Field.optional(
            "file",
            Shape.file(),
            "The readings, as a text table or an xlsx workbook of at most 256 MB, 2,000,000 rows and 1,000 columns.");
    static final Field SHEET =
            Field.optional("sheet", Shape.text(), "The sheet of a workbook. Default: the first with a table.");
    static final Field DECIMAL = Field.optional(
            "decimal", Shape.choice("point", "comma"), "The file's decimal mark, where its numbers do not show it.");
    static final Field TIME_COLUMN = Field.optional(
            "timeColumn", COLUMN, "The heading of the times, or their column from 1. Default: the first.");
    static final Field SIGNAL_COLUMN = Field.optional(
            "signalColumn",
            COLUMN,
            "The heading of the signal, or its column from 1. Default: the one after the times.");
    public static final Field INLET_COLUMN = Field.optional(
            "inletColumn",
            COLUMN,
            "The signal at the vessel's inlet. Models are convolved with it, and a fitted one stands for the vessel.");
    static final Field TIME_UNIT = Field.optional(
            "timeUnit",
            Shape.text(),
            "The unit of the times, such as `s`, or `day` for a spreadsheet's day fractions. Default: that in the"
                    + " heading. For times such as 12:30, the unit of the last part.");
    static final Field TIME = Field.optional(
            "time",
            Shape.listOf(Shape.quantity(Dimension.TIME)).sized(1, MOST_INLINE),
            "In place of `file`: the time of each reading.");
    static final Field SIGNAL = Field.optional(
            "signal", Shape.listOf(Shape.number()).sized(1, MOST_INLINE), "In place of `file`: the readings.");
    public static final Field INPUT = Field.optional(
            "input",
            Shape.choice("pulse", "step", "auto"),
            "How the tracer was fed. A washout is a step, and `auto` judges by the signal's shape. Default `pulse`.");
    static final Field INJECTED_AT = Field.optional(
            "injectedAt",
            Shape.either(Shape.text(), Shape.number()),
            "When the tracer went in: a time on the record's own axis, a clock time, or the words of a note in the"
                    + " file. Default: at time 0, or at the first row if the times are clock times.");
    static final Field BASELINE = Field.optional(
            "baseline",
            Shape.either(Shape.number(), Shape.choice("auto", "drift")),
            "The signal without tracer. `drift` is a line between the record's ends. Default `auto`: the level before"
                    + " tracer arrives, or 0 for a pulse that shows none.");
    static final Field FINAL_LEVEL = Field.optional(
            "finalLevel", Shape.number(), "The level that a step would reach in the end. Default: the last one shown.");
    static final Field TAIL = Field.optional(
            "tail",
            Shape.choice("none", "exponential"),
            "How to continue a record that stops while tracer is still coming out. Default `none`.");
    static final Field FLOW = Field.optional(
            "flow", Shape.quantity(Dimension.FLOW).positive(), "The flow through the vessel during the test.");
    static final Field VOLUME = Field.optional(
            "volume",
            Shape.quantity(Dimension.VOLUME).positive(),
            "The vessel's volume. With `flow`, gives the dead volume.");
    static final Field DOSE = Field.optional(
            "dose",
            Shape.quantity(Dimension.DOSE).positive(),
            "The tracer in a pulse. With `flow`, gives the recovery.");
    static final Field CALIBRATION = Field.optional(
            "calibration",
            Shape.quantity(Dimension.CONCENTRATION).positive(),
            "The concentration that changes the signal by 1, for `dose`. Default: the signal is the concentration.");

    public static final List<Field> ALL = List.of(
            FILE,
            SHEET,
            DECIMAL,
            TIME_COLUMN,
            SIGNAL_COLUMN,
            INLET_COLUMN,
            TIME_UNIT,
            TIME,
            SIGNAL,
            INPUT,
            INJECTED_AT,
            BASELINE,
            FINAL_LEVEL,
            TAIL,
            FLOW,
            VOLUME,
            DOSE,
            CALIBRATION);

    /** Those that say how to read a file. */
    static final List<Field> OF_FILE = List.of(SHEET, DECIMAL, TIME_COLUMN, SIGNAL_COLUMN, INLET_COLUMN);

    private TracerFields() {}
}
