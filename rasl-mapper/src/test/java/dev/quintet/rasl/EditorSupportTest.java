package dev.quintet.rasl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Result;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Demo;
import dev.quintet.diagnostics.notation.Index;
import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.rasl.notation.RaslNotation;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class EditorSupportTest {
    private static final String MENU = "Menu menu { item[] { id={item.id}; key {{item.id:0}}; ^item[] } }";

    @Test
    void theOutlineNestsAndDescribes() {
        Symbol item = index(MENU).outline().get(0).children().get(0);
        assertThat(item.detail()).isEqualTo("element item, once for each entry of item");
        assertThat(item.children())
                .extracting(Symbol::detail)
                .containsExactly(
                        "attribute id: the value of item.id, mandatory",
                        "element key: the value of item.id, by default `0`");
    }

    @Test
    void aPathLeadsToItsFirstUseAndACaretToItsElement() {
        assertThat(index(MENU).references())
                .extracting(it ->
                        it.span().startPosition() + " " + it.target().nameSpan().startPosition())
                .containsExactly("1:26 1:26", "1:42 1:26", "1:56 1:13");
    }

    @Test
    void keysAreCompletedEvenBesideErrors() {
        Index index = index("r { a={p.x}; a={p.y.z}; b={q}; ^lost[] }");
        assertThat(index.completions(0, List.of())).extracting(Symbol::name).containsExactly("p", "q");
        assertThat(index.completions(0, List.of("p"))).extracting(Symbol::name).containsExactly("x", "y");
    }

    @Test
    void theDemoMakesUpData() {
        List<String> texts = texts(demo("r { t[] { n={t.n}; ^t[] } }", Map.of()));
        assertThat(texts.get(1)).contains("<t n=\"n 1\"><t n=\"n 1.1\"/></t><t n=\"n 2\">");
        assertThat(texts.get(2)).isEqualTo(texts.get(0));
    }

    @Test
    void madeUpDataFits() {
        LongStream.range(0, 100)
                .mapToObj(seed -> new RandomForm(seed).definition())
                .forEach(definition -> assertThat(texts(demo(definition, Map.of())))
                        .hasSize(3)
                        .noneMatch(text -> text.startsWith("There is none")));
        assertThat(texts(demo("r { a={m.a}; i[] {{m.i}} }", Map.of())).get(1)).endsWith("<r a=\"a\"><i>i</i></r>");
    }

    @Test
    void theDemoMapsWhatIsTyped() {
        List<String> texts = texts(demo("r { a={a} }", Map.of("data", "{\"a\":1}", "answer", "{\"a\":2}")));
        assertThat(texts.get(0)).endsWith("<r a=\"1\"/>");
        assertThat(texts.get(1)).isEqualTo("{\"a\":\"2\"}");
        assertThat(demo("r { a={a} }", Map.of("data", "{}", "answer", "<r")).diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly("rasl/missing-value", "rasl/bad-document");
    }

    @Test
    void theDemoKnowsAJsonAnswerHoweverItStarts() {
        assertThat(texts(demo("r { a={a} }", Map.of("answer", "\uFEFF {\"a\":2}"))))
                .endsWith("{\"a\":\"2\"}");
        assertThat(demo("r { a={a} }", Map.of("answer", "[1]")).diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly("rasl/wrong-shape");
    }

    private static Index index(String definition) {
        return new RaslNotation()
                .index(Source.of("a.rasl", definition), Workspace.standard())
                .orElseThrow();
    }

    private static Result<List<Demo.View>> demo(String definition, Map<String, String> inputs) {
        return new RaslNotation()
                .demo()
                .orElseThrow()
                .run(Source.of("a.rasl", definition), Workspace.standard(), inputs);
    }

    private static List<String> texts(Result<List<Demo.View>> views) {
        return views.orThrow().stream().map(view -> ((Demo.Text) view).text()).toList();
    }
}
