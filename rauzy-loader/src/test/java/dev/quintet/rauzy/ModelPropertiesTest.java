package dev.quintet.rauzy;

import static dev.quintet.rauzy.Models.codes;
import static dev.quintet.rauzy.Models.paths;
import static dev.quintet.rauzy.RandomModel.descendants;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.rauzy.syntax.Json;
import dev.quintet.rauzy.syntax.RauzySyntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ModelPropertiesTest {
    @Property(tries = 150, seed = "1")
    void theOrderOfClassesAndKeysChangesNothing(@ForAll long seed) {
        Result<Model> first = new RandomModel(seed).load();
        Model model = first.orThrow();
        Random random = new Random(seed);
        Result<Model> second = Models.load(
                shuffled(model.definition().toJson(), random),
                shuffled(model.library().toJson(), random));
        assertThat(codes(second.diagnostics())).isEqualTo(codes(first.diagnostics()));
        assertThat(second.orThrow()).isEqualTo(model).hasSameHashCodeAs(model);
        assertThat(model.diff(second.orThrow())).isEmpty();
        assertThat(second.orThrow().resolve().toModel())
                .isEqualTo(model.resolve().toModel());
    }

    @Property(tries = 150, seed = "2")
    void aSavedModelLoadsToAnEqualOne(@ForAll long seed) {
        RandomModel written = new RandomModel(seed);
        Model loaded = written.load().orThrow();
        assertThat(loaded.definition()).isEqualTo(written.root());
        assertThat(loaded.library()).isEqualTo(written.library());
    }

    @Property(tries = 150, seed = "3")
    void aResolvedModelChecksAndMeansTheSame(@ForAll long seed) {
        Model model = new RandomModel(seed).load().orThrow();
        Model resolved = model.resolve().toModel();
        assertThat(resolved.resolve().toFlatJson()).isEqualTo(model.resolve().toFlatJson());
        assertThat(resolved.diff(model)).isEmpty();
    }

    @Property(tries = 150, seed = "4")
    void anAbstractionChecksAndItsEndsAreAncestorsOfTheOldOnes(@ForAll long seed) {
        Model model = new RandomModel(seed).load().orThrow();
        for (Expansion part :
                List.of(model.abstractToDepth(1), model.abstractToDepth(2), model.abstractWhere("k", "a"))) {
            Model smaller = part.toModel();
            List<ModelObject> kept = descendants(smaller.root());
            kept.add(smaller.root());
            for (ModelRelation relation :
                    kept.stream().flatMap(it -> it.relations().stream()).toList()) {
                String end = relation.to().get(0).path();
                String oldEnd = model.object(relation.holder().path())
                        .flatMap(it -> it.relation(relation.name()))
                        .map(it -> it.to().get(0).path())
                        .orElseThrow();
                assertThat(oldEnd + "/").startsWith(end + "/");
            }
        }
    }

    @Property(tries = 300, seed = "5")
    void lookUpByNameAgreesWithExpandingEverything(@ForAll long seed) {
        ModelObject root = new RandomModel(seed).load().orThrow().root();
        for (ModelObject holder : List.of(root, root.objects().get(0))) {
            for (String name : RandomModel.NAMES) {
                List<ModelObject> all = named(holder, name);
                assertThat(paths(holder.findAll(name))).containsExactlyInAnyOrderElementsOf(paths(all));
                assertThat(holder.find(name)).isEqualTo(winner(all));
            }
        }
    }

    private static List<ModelObject> named(ModelObject holder, String name) {
        return descendants(holder).stream().filter(it -> it.name().equals(name)).toList();
    }

    private static Optional<ModelObject> winner(List<ModelObject> nearestFirst) {
        boolean tie = nearestFirst.size() > 1 && depth(nearestFirst.get(0)) == depth(nearestFirst.get(1));
        return tie ? Optional.empty() : nearestFirst.stream().findFirst();
    }

    private static int depth(ModelObject object) {
        return object.parent().map(parent -> depth(parent) + 1).orElse(0);
    }

    private static String shuffled(String json, Random random) {
        return shuffled(
                RauzySyntax.parse(Source.of("text", json), Limits.standard()).orThrow(), random);
    }

    private static String shuffled(Json json, Random random) {
        if (json.type() != Json.Type.OBJECT) {
            return json.span().text();
        }
        List<Json.Member> members = new ArrayList<>(json.members());
        Collections.shuffle(members, random);
        return members.stream()
                .map(member -> member.key().span().text() + ":" + shuffled(member.value(), random))
                .collect(Collectors.joining(",", "{", "}"));
    }
}
