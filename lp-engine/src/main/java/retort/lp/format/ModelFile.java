package retort.lp.format;

import java.util.List;
import retort.lp.LinearProgram;

/**
 * What was read from a file.
 *
 * @param warnings a sentence on each thing that was passed over, or that other programs read differently
 */
public record ModelFile(LinearProgram program, List<String> warnings) {
    public ModelFile {
        warnings = List.copyOf(warnings);
    }
}
