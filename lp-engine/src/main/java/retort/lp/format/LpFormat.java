package retort.lp.format;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import retort.lp.LinearProgram;

/**
 * The file formats. A model that is read may have 300,000 rows, 300,000 columns, 2,000,000 coefficients and names of 255
 * characters each and 20,000,000 in all. What is written keeps to what GLPK and CLP read alike.
 */
public enum LpFormat {
    /** MPS with every name and digit kept. It is in fixed format too if they fit its columns. */
    MPS,
    /** MPS in fixed columns: names have 8 characters, and numbers 12. */
    FIXED_MPS,
    /** The algebraic format of CPLEX. */
    LP;

    /**
     * Reads a model. Either MPS format reads both.
     *
     * @throws FormatException if the text is not a linear program in this format, or is past a limit
     */
    public ModelFile read(Reader text) throws IOException {
        Lines lines = new Lines(text);
        return this == LP ? new LpReader(lines).read() : new MpsReader(lines).read();
    }

    /** Writes a model, and returns a sentence on each thing that the format could not hold as it was. */
    public List<String> write(LinearProgram program, Appendable out) throws IOException {
        Portable portable = new Portable(program, this);
        if (this == LP) {
            new LpWriter(portable, out).write();
        } else {
            new MpsWriter(portable, this == FIXED_MPS, out).write();
        }
        return portable.warnings();
    }
}
