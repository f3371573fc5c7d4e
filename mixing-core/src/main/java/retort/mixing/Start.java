package retort.mixing;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** What a vessel holds at time 0, when the problem's feeds begin to flow. Later releases may add cases. */
public sealed interface Start {
    /**
     * Start-up: one composition everywhere, which begins to react at time 0.
     *
     * @param composition a species that is left out is absent
     * @param temperature in K, under an energy balance; the feed's if empty
     */
    record Filled(Map<String, Double> composition, OptionalDouble temperature) implements Start {
        public Filled {
            composition = Require.composition(composition);
            Require.temperature(temperature);
        }
    }

    /**
     * A change of feed: the vessel has long run on other feeds at the same flow.
     *
     * @param feeds the earlier feeds
     * @param temperature of the earlier feeds in K, under an energy balance; the present feed's if empty
     */
    record Steady(List<Feed> feeds, OptionalDouble temperature) implements Start {
        public Steady {
            feeds = List.copyOf(feeds);
            Require.temperature(temperature);
        }
    }
}
