package retort.rtd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Modifier;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParametersTest {
    @Test
    void anErrorNamesTheParameterAndWhatWasFound() {
        assertThatThrownBy(() -> new TanksInSeries(-3, 10)).hasMessage("n: must be greater than 0, but is -3");
        assertThatThrownBy(() -> new StirredTank(Double.NaN)).hasMessage("tau: must be greater than 0, but is NaN");
        assertThatThrownBy(() -> new Recycle(Double.POSITIVE_INFINITY, 1)).hasMessage("ratio: must be finite");
        assertThatThrownBy(() -> new Recycle(1e300, 1)).hasMessage("ratio: must be at most 1e12, but is 1e300");
        assertThatThrownBy(() -> new OpenDispersion(1e-300, 1))
                .hasMessage("peclet: must be at least 1e-12, but is 1e-300");
        assertThatThrownBy(() -> new Series(List.of())).hasMessage("parts: needs at least one part");
    }

    @Test
    void fractionsMustSumToOne() {
        List<Parallel.Branch> branches =
                List.of(new Parallel.Branch(0.1, new PlugFlow(0)), new Parallel.Branch(0.7, new StirredTank(1)));
        assertThatThrownBy(() -> new Parallel(branches))
                .hasMessage("branches: the fractions must sum to 1, but sum to 0.8");
    }

    @Test
    void everyFunctionCanBeReachedByReflectionAsFromOtherLanguages() {
        for (Class<?> member : Rtd.class.getPermittedSubclasses()) {
            assertThat(member.getMethods())
                    .allMatch(method ->
                            Modifier.isPublic(method.getDeclaringClass().getModifiers()));
        }
    }

    @Test
    void anIdleBranchCountsForNothing() {
        assertThat(Vessels.split(0, new Laminar(1), new StirredTank(2)).variance())
                .isEqualTo(4);
    }
}
