package dev.quintet.sdl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.quintet.sdl.RandomRules.Way;
import dev.quintet.sdl.SiteStats.Accuracy;
import dev.quintet.sdl.SiteStats.Figure;
import dev.quintet.sdl.SiteStats.Start;
import java.io.IOException;
import java.io.Reader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SitePropertiesTest {
    @Property(tries = 300, seed = "1")
    void pagesAndSelectorsAreThoseOfPlainRecursion(@ForAll long seed, @ForAll String key, @ForAll Optional<Integer> g) {
        RandomRules rules = new RandomRules(seed, 12, 9, 5);
        Map<String, Integer> ours = new HashMap<>();
        g.ifPresent(value -> ours.put("g", value));
        Map<String, Integer> theirs = new HashMap<>(ours);
        Site site = Rules.site(rules.toString());

        assertThat(site.page(key, ours)).isEqualTo(rules.page(key, theirs));
        assertThat(ours).isEqualTo(theirs);
        assertThat(site.page(key)).isEqualTo(rules.page(key, new HashMap<>()));
    }

    @Property(tries = 100, seed = "2")
    void aReaderGivesTheSamePage(@ForAll long seed, @ForAll @IntRange(min = 1, max = 9000) int size)
            throws IOException {
        Site site = Rules.site(new RandomRules(seed, 14, 3, 6).toString());
        Reader reader = site.reader("/", new HashMap<>());
        StringBuilder page = new StringBuilder();
        char[] buffer = new char[size + 1];
        for (int count = reader.read(buffer, 1, size); count >= 0; count = reader.read(buffer, 1, size)) {
            page.append(buffer, 1, count);
        }
        assertThat(page.toString()).isEqualTo(site.page("/"));
    }

    @Property(tries = 300, seed = "3")
    void statsAreThoseOfListingEveryWay(@ForAll long seed) {
        RandomRules rules = new RandomRules(seed, 4, 3, 2);
        List<Way> ways = new ArrayList<>();
        for (int values = 0; values < 36; values++) {
            ways.addAll(rules.ways(Map.of("g", values / 6, "h", values % 6)));
        }
        long count = ways.stream().map(Way::choices).distinct().count();
        long shortest = ways.stream().mapToLong(Way::size).min().orElseThrow();
        double mean = ways.stream().mapToDouble(it -> it.size() * it.chance()).sum() / 36;

        Start start = Rules.stats(rules.toString()).starts().get(0);
        assertThat(start.ways()).isEqualTo(new Figure<>(Optional.of(BigInteger.valueOf(count)), Accuracy.EXACT));
        assertThat(start.shortest()).isEqualTo(new Figure<>(Optional.of(shortest), Accuracy.EXACT));
        assertThat(start.expected().value().orElseThrow()).isCloseTo(mean, within(1e-6));
    }
}
