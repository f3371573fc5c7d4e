package retort.lp.sparse;

/** A basic solution of a {@link Program}. Each array has an entry for each variable. */
public final class Vertex {
    public final byte[] status;
    public final double[] value;
    public final double[] reducedCost;

    public Vertex(byte[] status, double[] value, double[] reducedCost) {
        this.status = status;
        this.value = value;
        this.reducedCost = reducedCost;
    }
}
