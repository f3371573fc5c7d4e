package retort.cli.study.block;

import java.util.List;

/** Neighbouring points that were solved together, from the point with index {@code first} on. */
public record Block(long first, List<Row> rows) {}
