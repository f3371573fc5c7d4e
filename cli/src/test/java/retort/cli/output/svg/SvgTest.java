package retort.cli.output.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import retort.cli.view.Axis;
import retort.cli.view.HeatMap;
import retort.cli.view.Plot;
import retort.cli.view.Series;

class SvgTest {
    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
    }

    @Test
    void usersTextStaysText() throws Exception {
        String text = "<script>&\"'\u0001";
        double[] x = {1, 2};
        Plot plot = new Plot("p", text, Axis.linear(text), Axis.linear(text))
                .line(text, x, x)
                .label(1, 1, text);
        Document svg = parse(Svg.of(plot, Sheet.FILE).orElseThrow());
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains("<script>&\"'");
    }

    @Test
    void theGeometricMeanIsHalfWayAlongALogAxis() {
        Scale scale = Scale.tight(Axis.log(""), List.of(new double[] {0, 0.1, 1000, Double.NaN}));
        assertThat(scale.share(10)).isCloseTo(0.5, within(1e-12));
        assertThat(scale.ticks(6).stream().map(Scale.Tick::text).filter(text -> !text.isEmpty()))
                .containsExactly("0.1", "1", "10", "100", "1000");
    }

    @Test
    void aLinearAxisEndsOnRoundNumbers() {
        Axis axis = Axis.linear("");
        Scale scale = Scale.tight(axis, List.of(new double[] {0.03, 0.97})).rounded(axis);
        assertThat(scale.ticks(6)).extracting(Scale.Tick::text).containsExactly("0", "0.2", "0.4", "0.6", "0.8", "1.0");
    }

    @Test
    void aLongRecordMakesASmallFileThatKeepsItsSpike() {
        Polyline line = new Polyline();
        IntStream.range(0, 200_000).forEach(i -> line.add(i / 400.0, i == 77_777 ? 3 : 100 + i % 7));
        assertThat(line.finish().toString()).contains("V3V").hasSizeLessThan(40_000);
    }

    @Provide
    Arbitrary<double[]> awkward() {
        return Arbitraries.of(
                        0.0, 1.0, 1 + 1e-15, 1 + 1e-8, -3.0, 1e-320, 1e-30, 1e308, -1e308, 7e6, Double.NaN, 1 / 0.0)
                .array(double[].class)
                .ofSize(3);
    }

    @Property(tries = 150, seed = "1968")
    void anyNumbersMakeAWellFormedPicture(
            @ForAll("awkward") double[] x, @ForAll("awkward") double[] y, @ForAll boolean log, @ForAll Sheet sheet)
            throws Exception {
        Axis axis = log ? Axis.log("a") : Axis.linear("a");
        Plot plot = new Plot("p", "", axis, axis)
                .add(Series.lineAndMarkers("a", x, y))
                .add(Series.impulses("b", y, x))
                .add(Series.bars("c", x, y));
        double[] grid = {1, 2, 3};
        HeatMap map = new HeatMap("m", "", axis, axis, axis, grid, grid, new double[][] {x, y, x});
        for (String svg :
                List.of(Svg.of(plot, sheet).orElseThrow(), Svg.of(map, sheet).orElseThrow())) {
            assertThat(parse(svg).getDocumentElement().getTagName()).isEqualTo("svg");
            assertThat(svg).doesNotContain("NaN", "Infinity", "undefined").hasSizeLessThan(30_000);
        }
    }
}
