package retort.lp.sparse;

/** Where a variable stands in a basis. Bytes, since inner loops read them; they are the public enum's ordinals. */
public final class Status {
    public static final byte BASIC = 0;
    public static final byte AT_LOWER = 1;
    public static final byte AT_UPPER = 2;
    public static final byte FREE = 3;
    public static final byte FIXED = 4;

    private Status() {}

    /** The nonbasic status that these bounds allow, on the preferred side if there is a choice. */
    public static byte nonbasic(double lower, double upper, boolean preferUpper) {
        if (lower == upper) {
            return FIXED;
        }
        boolean hasLower = lower > Double.NEGATIVE_INFINITY;
        if (upper < Double.POSITIVE_INFINITY && (preferUpper || !hasLower)) {
            return AT_UPPER;
        }
        return hasLower ? AT_LOWER : FREE;
    }

    /** The value of a nonbasic variable. */
    public static double value(byte status, double lower, double upper) {
        return status == FREE ? 0 : status == AT_UPPER ? upper : lower;
    }

    /** How much of a reduced cost has the sign that would let a variable with this status lower the objective. */
    public static double dualViolation(byte status, double reducedCost) {
        return switch (status) {
            case AT_LOWER -> reducedCost < 0 ? -reducedCost : 0;
            case AT_UPPER -> reducedCost > 0 ? reducedCost : 0;
            case FIXED -> 0;
            default -> Math.abs(reducedCost);
        };
    }
}
