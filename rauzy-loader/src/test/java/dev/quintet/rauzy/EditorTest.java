package dev.quintet.rauzy;

import static dev.quintet.rauzy.Models.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quintet.diagnostics.Diagnostic;
import dev.quintet.diagnostics.Source;
import dev.quintet.diagnostics.Workspace;
import dev.quintet.diagnostics.notation.Demo;
import dev.quintet.diagnostics.notation.Diagram;
import dev.quintet.diagnostics.notation.Index;
import dev.quintet.diagnostics.notation.Notation;
import dev.quintet.diagnostics.notation.Symbol;
import dev.quintet.rauzy.notation.RauzyNotation;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditorTest {
    private final Notation notation = new RauzyNotation();
    private final Source library = Source.of(Path.of("unsaved/cars.rau"), json(Models.CARS));
    private final Workspace workspace = Workspace.standard().withLoader(path -> library);
    private final Source model = Source.of(Path.of("unsaved/model.rau"), json("""
            {OBJ, 'library': 'cars.rau',
             'relations': {'on': {REL, 'extends': 'Link', 'from': ['car/wheel'], 'to': ['']}},
             'objects': {'car': {OBJ, 'extends': 'Sports'}, 'new': {OBJ, 'extends': 'Wh', 'properties': {'k': 'v'}}}}
            """));
    private final Index index = notation.index(model, workspace).orElseThrow();

    @Test
    void theOutlineHasWhatIsWrittenInTheFile() {
        assertThat(names(index.outline())).containsExactly("on", "car", "new");
        Symbol car = index.outline().get(1);
        assertThat(car.children()).isEmpty();
        assertThat(car.nameSpan().text()).isEqualTo("car");
        assertThat(car.detail())
                .isEqualTo("object car extends Sports\nspeed = high (from Sports)\ndoors = 4 (from Car)");

        List<Symbol> classes = notation.index(library, workspace).orElseThrow().outline();
        assertThat(classes)
                .extracting(Symbol::kind)
                .containsOnly(Symbol.Kind.CLASS)
                .hasSize(5);
        assertThat(names(classes.get(1).children())).containsExactly("wheel", "engine", "drive");
    }

    @Test
    void referencesCrossIntoTheLibrary() {
        assertThat(uses(model))
                .containsExactlyInAnyOrder(
                        "cars.rau>library:1", "Link>library:10", "car>model:3", "wheel>library:5", "Sports>library:3");
        assertThat(uses(library))
                .containsExactlyInAnyOrder(
                        "Car>library:4",
                        "Wheel>library:7",
                        "Shaft>library:9",
                        "Link>library:10",
                        "engine>library:5",
                        "wheel>library:5");
    }

    @Test
    void completionsFitTheMember() {
        assertThat(completionsAt("Wh\"")).containsExactly("Sports", "Car", "Wheel");
        assertThat(completionsAt("Link")).containsExactly("Shaft", "Link");
        assertThat(completionsAt("\"]}}")).containsExactly("car", "new", "wheel", "engine");
        assertThat(completionsAt("wheel", "car")).containsExactly("wheel", "engine");
        assertThat(completionsAt("wheel", "bus")).isEmpty();
        assertThat(completionsAt("v\"}")).isEmpty();

        int end = library.text().indexOf("engine\"]");
        assertThat(names(index.completionsIn(library.span(end, end), List.of())))
                .containsExactly("wheel", "engine");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'nature': 'Object'}",
                "{'natur': 'object'}",
                "{OBJ, 'relations': {'r': {REL, 'form': [], 'to': [], 'directional': true}}}",
                "{OBJ,}",
                "{OBJ 'x': 1}",
                "{OBJ, x: 1}",
                "{OBJ, 'x': 'a\\d'}",
                "{OBJ, 'properties': {'n': 1.5}}",
                "{OBJ, 'library': 'cars.rau', 'extends': 'Spots'}",
                "{OBJ, 'objects': {'car': {OBJ}}, 'relations': {'r': {REL, 'from': ['Car'], 'to': [], 'directional': true}}}",
                "{OBJ, 'objects': {'car': {OBJ}}, 'relations': {'r': {REL, 'from': 'car', 'to': [], 'directional': true}}}"
            })
    void aFixMendsItsError(String shorthand) {
        String text = json(shorthand);
        Diagnostic.Fix fix =
                notation.check(Source.of("a.rau", text), workspace).get(0).fix().orElseThrow();
        String mended = text.substring(0, fix.span().start())
                + fix.replacement()
                + text.substring(fix.span().end());
        assertThat(notation.check(Source.of("a.rau", mended), workspace)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "car\\q", "car\\u", "car\\u00", "car\\uXYZW"})
    void aHalfTypedStepCompletesToNothing(String step) {
        assertThat(completionsAt("wheel", step)).isEmpty();
    }

    @Test
    void noFixSpellsAKeyThatIsThereAlready() {
        Source model = Source.of("a.rau", json("{'nature': null, 'natur': 'object'}"));
        assertThat(notation.check(model, workspace).get(0).fix()).isEmpty();
    }

    @Test
    void jsonWithANatureIsRecognizedEvenIfItIsBroken() {
        assertThat(notation.recognizes(Source.of("a", "\n {\"objects\": {},\r\n\"nature\" : \"obj")))
                .isTrue();
        assertThat(notation.recognizes(Source.of("a", "{\"topic\": \"nature\"}")))
                .isFalse();
        assertThat(notation.recognizes(Source.of("a", "Write {\"nature\": \"object\"}.")))
                .isFalse();
    }

    @Test
    void theDemoDrawsModelsAndLibraries() {
        Source car = Source.of("car.rau", json("{OBJ, 'library': 'cars.rau', 'extends': 'Car'}"));
        assertThat(drawn(car, "").nodes()).hasSize(2);
        assertThat(drawn(car, "").edges()).hasSize(1);
        assertThat(drawn(car, "0").nodes()).isEmpty();
        assertThat(drawn(library, "").nodes())
                .extracting(Diagram.Node::label)
                .containsExactly("Sports\n(Car)", "Car", "Wheel");
    }

    private Diagram drawn(Source source, String depth) {
        Demo demo = notation.demo().orElseThrow();
        return ((Demo.Picture) demo.run(source, workspace, Map.of("depth", depth))
                        .orThrow()
                        .get(0))
                .diagram();
    }

    private List<String> uses(Source in) {
        return index.references().stream()
                .filter(it -> it.span().source().equals(in))
                .map(it -> it.span().text()
                        + (it.target().nameSpan().source().equals(library) ? ">library:" : ">model:")
                        + it.target().nameSpan().startPosition().line())
                .toList();
    }

    private List<String> completionsAt(String text, String... qualifier) {
        return names(index.completions(model.text().indexOf(text), List.of(qualifier)));
    }

    private static List<String> names(List<Symbol> symbols) {
        return symbols.stream().map(Symbol::name).toList();
    }
}
