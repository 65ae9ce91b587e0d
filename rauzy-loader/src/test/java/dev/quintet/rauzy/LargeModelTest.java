package dev.quintet.rauzy;

import static dev.quintet.rauzy.Models.codes;
import static dev.quintet.rauzy.Models.codesThrownBy;
import static dev.quintet.rauzy.Models.instance;
import static dev.quintet.rauzy.Models.object;
import static dev.quintet.rauzy.Models.relation;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Limit;
import dev.quintet.diagnostics.Limits;
import dev.quintet.diagnostics.Result;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** The limit on steps stands in for a clock: a search that took quadratic time would pass it. */
class LargeModelTest {
    private static final int CHAIN = 10_000;
    private static final Limits LINEAR =
            Limits.standard().with(Limit.STEPS, 600L * CHAIN).with(Limit.OUTPUT, 16_000_000);
    private static final ObjectDefinition LEAF = object().build();

    @Test
    void manyObjectsWithAsManyRelations() {
        ObjectDefinition.Builder root = object();
        for (int i = 0; i < 3 * CHAIN; i++) {
            root.object("o" + i, LEAF).relation("r" + i, relation("o" + i, "o" + i / 2));
        }
        Model model = Model.of(root.build(), Library.builder().build(), LINEAR).orThrow();
        assertThat(model.root().relation("r9000").orElseThrow().to().get(0).path())
                .isEqualTo("o4500");
    }

    @Test
    void aChainOfHeirs() {
        Model model = chain(
                        CHAIN,
                        i -> object().extending("C" + (i + 1))
                                .property("p" + i / 2, "v" + i)
                                .build())
                .orThrow();
        for (int pass = 0; pass < 2; pass++) { // the second reads the summaries that the first left
            assertThat(model.object("top").orElseThrow().properties()).hasSize(CHAIN / 2);
            assertThat(model.object("top")
                            .orElseThrow()
                            .properties()
                            .get("p4000")
                            .origin())
                    .contains("C8000");
        }
        assertThat(model.abstractWhere("p4999", "v9998").toModel().object("top"))
                .isPresent();
    }

    @Test
    void aChainOfHoldersThatAllNameTheBottom() {
        Model model = chain(
                        CHAIN,
                        i -> object().object("next", instance("C" + (i + 1)))
                                .relation("r", relation("leaf", "leaf"))
                                .build())
                .orThrow();
        assertThat(model.root().find("leaf").orElseThrow().path()).isEqualTo("top/" + "next/".repeat(CHAIN) + "leaf");
        assertThat(codesThrownBy(model.resolve()::toJson)).containsExactly("limit/depth");
        assertThat(model.abstractToDepth(2).toJson()).contains("\"from\": [\"next\"]");
    }

    @Test
    void aChainOfHoldersThatAllNameASharedPart() {
        Result<Model> result = chain(
                CHAIN,
                i -> object().object("next", instance("C" + (i + 1)))
                        .object("spare", instance("C" + CHAIN))
                        .relation("r", relation("next", "leaf"))
                        .build());
        assertThat(codes(result.diagnostics()))
                .containsOnly("rauzy/ambiguous-name")
                .hasSize(2 * CHAIN - 1);
    }

    @Test
    void aChainOfDoublingClassesThatNameTheirOwnParts() {
        Result<Model> result = chain(
                CHAIN,
                i -> object().object("l" + i, instance("C" + (i + 1)))
                        .object("r" + i, instance("C" + (i + 1)))
                        .relation("r", relation("l" + i, "r" + i))
                        .build());
        assertThat(result.diagnostics()).isEmpty();
    }

    @Test
    void twoHoldersThatNameThePartsOfManyClasses() {
        Library.Builder library = Library.builder();
        ObjectDefinition.Builder holder = object();
        for (int i = 0; i < CHAIN; i++) {
            library.object("C" + i, object().object("p" + i, LEAF).build());
            holder.object("o" + i, instance("C" + i)).relation("r" + i, relation("p" + i, "o" + i));
        }
        ObjectDefinition root = object().library("lib")
                .object("a", holder.build())
                .object("b", holder.build())
                .build();
        Model model = Model.of(root, library.build(), LINEAR).orThrow();
        assertThat(model.object("b")
                        .orElseThrow()
                        .relations()
                        .get(77)
                        .from()
                        .get(0)
                        .path())
                .isEqualTo("b/o77/p77");
    }

    @Test
    void manyInstancesOfALongChainAreComparedWithoutAddingItUp() {
        Model one = chain(
                        CHAIN,
                        i -> object().extending("C" + (i + 1))
                                .property("p" + i, "v")
                                .build())
                .orThrow();
        ObjectDefinition.Builder root = one.definition().toBuilder();
        for (int i = 0; i < CHAIN; i++) {
            root.object("o" + i, instance("C" + i));
        }
        Model before = Model.of(root.build(), one.library(), LINEAR).orThrow();
        Model after = Model.of(root.build().edit("o5", it -> it.property("p9", "w")), one.library())
                .orThrow();
        assertThat(before.diff(after)).extracting(Difference::path).containsExactly("o5");
    }

    @Test
    void comparingALongValueForEachInstanceCountsAsWork() {
        ObjectDefinition.Builder root = object().library("lib");
        for (int i = 0; i < 1000; i++) {
            root.object("o" + i, object().extending("C").property("own", "v").build());
        }
        ObjectDefinition wordy =
                object().property("text", "x".repeat(1_000_000)).build();
        Library one = Library.builder().object("C", wordy).build();
        Library other = Library.builder()
                .object("C", wordy.edit("", it -> it.property("more", "v")))
                .build();
        Model before = Model.of(root.build(), one, LINEAR).orThrow();
        Model after = Model.of(root.build(), other).orThrow();
        assertThat(codesThrownBy(() -> before.diff(after))).containsExactly("limit/steps");
    }

    @Test
    void aLongRingIsOneShortError() {
        Result<Model> result = chain(CHAIN, i -> instance("C" + (i + 1) % CHAIN));
        assertThat(codes(result.diagnostics())).containsExactly("rauzy/cyclic-dependency");
        assertThat(result.diagnostics().get(0).message())
                .contains("`C0` extends `C1`")
                .endsWith("lead back to `C0`");
    }

    @Test
    void doublingClassesAreExpandedOnlyAsFarAsAsked() {
        IntFunction<ObjectDefinition> doubling = i -> object().object("l", instance("C" + (i + 1)))
                .object("r", instance("C" + (i + 1)))
                .build();
        Model model = chain(40, doubling).orThrow();
        assertThat(model.object("top/" + "l/r/".repeat(20) + "leaf")).isPresent();
        assertThat(model.root().find("leaf")).isEmpty();
        assertThat(model.diff(chain(40, doubling).orThrow())).isEmpty();
        assertThat(model.abstractToDepth(3).toModel().root().findAll("l")).hasSize(3);
        assertThat(model.abstractWhere("no", "such").toModel().root().objects()).isEmpty();

        StringBuilder out = new StringBuilder();
        assertThat(codesThrownBy(() -> model.resolve().writeJson(out))).containsExactly("limit/output");
        assertThat(codesThrownBy(() -> model.resolve().writeFlatJson(out))).containsExactly("limit/output");
        assertThat(codesThrownBy(model.resolve()::toDiagram)).containsExactly("limit/output");
        assertThat(codesThrownBy(() -> model.root().findAll("leaf"))).containsExactly("limit/output");
        assertThat(out).isEmpty();
    }

    @Test
    void findingsBeyondAHundredThousandAreCounted() {
        String ends = "0,".repeat(100_006) + "0";
        Result<Model> result = Models.load(
                Models.json("{OBJ, 'relations': {'r': {REL, 'directional': true, 'to': [], 'from': [" + ends + "]}}}"),
                "");
        assertThat(result.diagnostics()).hasSize(100_000);
        assertThat(result.diagnostics().get(99_999).related().get(0).message()).startsWith("7 more");
    }

    @Test
    void moreNamesThanTheStepsAllowAreRefused() {
        ObjectDefinition root = object().object("a", LEAF).property("k", "v").build();
        Limits few = Limits.standard().with(Limit.STEPS, 100);
        assertThat(codes(Model.of(root, Library.builder().build(), few).diagnostics()))
                .containsExactly("limit/steps");
    }

    /** Makes classes C0 and up, with a last one that holds a leaf, and a model with one instance of C0. */
    private static Result<Model> chain(int length, IntFunction<ObjectDefinition> classAt) {
        Library.Builder library = Library.builder();
        for (int i = 0; i < length; i++) {
            library.object("C" + i, classAt.apply(i));
        }
        library.object("C" + length, object().object("leaf", LEAF).build());
        return Model.of(object().library("lib").object("top", instance("C0")).build(), library.build(), LINEAR);
    }
}
