package dev.quintet.rauzy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Source;
import dev.quintet.rauzy.check.Loader;
import dev.quintet.rauzy.model.Body;
import dev.quintet.rauzy.model.Linked;
import dev.quintet.rauzy.model.Match;
import dev.quintet.rauzy.model.NameSearch;
import dev.quintet.rauzy.model.Part;
import dev.quintet.rauzy.model.Route;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NameSearchTest {
    /** One search serves all holders, so its answers build on one another. */
    @Property(tries = 300, seed = "6")
    void theTwoNearestAreThoseOfTheExpandedModel(@ForAll long seed, @ForAll boolean innerFirst) {
        RandomModel model = new RandomModel(seed);
        ObjectDefinition root = crowded(model.root(), new Random(seed));
        Library library = model.library().toBuilder()
                .object(
                        "Filler",
                        Models.object()
                                .object("filling", Models.object().build())
                                .build())
                .build();
        Linked linked = new Loader(
                        Source.of("model", root.toJson()),
                        Limits.standard(),
                        path -> Source.of("library", library.toJson()))
                .model()
                .result()
                .orThrow();
        List<Body> holders = new ArrayList<>(linked.bodies());
        if (!innerFirst) {
            Collections.shuffle(holders, new Random(seed));
        }
        NameSearch search = new NameSearch(linked.forest(), linked.steps());
        for (Body holder : holders) {
            List<List<Part>> ways = waysDown(holder);
            for (String name : RandomModel.NAMES) {
                List<List<Part>> expected = ways.stream()
                        .filter(way -> last(way).name().equals(name))
                        .toList();
                Match match = search.find(holder, name);
                List<List<Part>> found = Stream.of(match.nearest(), match.runnerUp())
                        .filter(Objects::nonNull)
                        .map(Route::steps)
                        .toList();
                assertThat(found).doesNotHaveDuplicates().isSubsetOf(expected);
                assertThat(found.stream().map(List::size).toList())
                        .isEqualTo(expected.stream().limit(2).map(List::size).toList());
            }
        }
    }

    /** Adds enough instances to some holders that it pays to climb from the name. */
    private static ObjectDefinition crowded(ObjectDefinition object, Random random) {
        ObjectDefinition.Builder more = object.toBuilder();
        object.objects().forEach((name, inner) -> more.object(name, crowded(inner, random)));
        for (int i = object.objects().isEmpty() ? 0 : 200 * random.nextInt(2); i > 0; i--) {
            more.object("filler" + i, Models.instance("Filler"));
        }
        return more.build();
    }

    /** Returns the way to every descendant, the shortest first. */
    private static List<List<Part>> waysDown(Body holder) {
        List<List<Part>> ways =
                new ArrayList<>(holder.parts().stream().map(List::of).toList());
        for (int i = 0; i < ways.size(); i++) {
            List<Part> way = ways.get(i);
            last(way)
                    .body()
                    .parts()
                    .forEach(part -> ways.add(
                            Stream.concat(way.stream(), Stream.of(part)).toList()));
        }
        return ways;
    }

    private static Part last(List<Part> way) {
        return way.get(way.size() - 1);
    }
}
