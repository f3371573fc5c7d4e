package retort.cli.study;

import java.util.List;
import retort.cli.result.Status;

/** How a run ended, and what standard error should say. */
public record Outcome(Status status, List<String> warnings) {}
