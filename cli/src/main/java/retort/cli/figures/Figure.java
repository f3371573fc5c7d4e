package retort.cli.figures;

import java.io.IOException;
import retort.cli.view.Plot;

/** One bundled figure. Its plot's name is the name of its SVG and CSV files. */
interface Figure {
    Plot draw(Scenarios scenarios) throws IOException;
}
